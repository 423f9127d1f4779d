### Words that several parts of the page use.
### In all page-*.ftl files, <0>…</0> marks a link or a bold part: keep each mark around the words that it belongs to.
### LOWER() puts a label into lower case. Leave it out where the language keeps capitals within a sentence.

language_switch = Language

## Lists

# Between statements that each stand by themselves: "12 pieces, 80% full".
list_comma = ,{ " " }
# Between a name and what is said of it: "Van: 12 pieces".
list_colon = :{ " " }
# The last entry of a list that is cut short: "a, b and 5 more".
list_more = { $count } more

## Figures

percent_under_one = under 1%
# $percent is such as "80%".
percent_full = { $percent } full
count_pieces =
    { $count ->
        [one] { $count } piece
       *[other] { $count } pieces
    }
count_items =
    { $count ->
        [one] { $count } item
       *[other] { $count } items
    }
count_pallets =
    { $count ->
        [one] { $count } pallet
       *[other] { $count } pallets
    }
count_articles =
    { $count ->
        [one] { $count } article
       *[other] { $count } articles
    }
count_pieces_left_over =
    { $count ->
        [one] { $count } piece left over
       *[other] { $count } pieces left over
    }
