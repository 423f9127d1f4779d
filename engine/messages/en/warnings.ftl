### What a valid plan's reader should still know about a container.

voids = Voids add up to { $voids }. Fill them with dunnage or brace the load.
void_across = { LENGTH($length) } across the width
void_along = { LENGTH($length) } along the length
