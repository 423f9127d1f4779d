## Problems with a load's details. Each follows the name of its field.

container_number_form = must be four letters and seven digits, with U, J or Z as the fourth letter, such as CSQU 305438 3
container_number_check_digit = does not agree with its check digit. Compare each character of { $number } with the container
container_number_taken = is already that of container { $position } of this load
