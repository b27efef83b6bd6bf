### Counts in words, places in a row, and units.

# What WORDS() gives. In a sentence a count is a word, so that it is not taken for one of the letters 1, 2, 3.
# The largest is the number of letters in a bead for n = 20. Where a word has several forms, a message may ask for one,
# as in WORDS($n, form: "feminine"), and this one may then choose by $form. The same goes for ORDINAL().
number-in-words =
    { $count ->
        [0] zero
        [1] one
        [2] two
        [3] three
        [4] four
        [5] five
        [6] six
        [7] seven
        [8] eight
        [9] nine
        [10] ten
        [11] eleven
        [12] twelve
        [13] thirteen
        [14] fourteen
        [15] fifteen
        [16] sixteen
        [17] seventeen
        [18] eighteen
        [19] nineteen
        [20] twenty
        [21] twenty-one
        [22] twenty-two
        [23] twenty-three
        [24] twenty-four
        [25] twenty-five
        [26] twenty-six
        [27] twenty-seven
        [28] twenty-eight
        [29] twenty-nine
        [30] thirty
        [31] thirty-one
        [32] thirty-two
        [33] thirty-three
        [34] thirty-four
        [35] thirty-five
        [36] thirty-six
        [37] thirty-seven
        [38] thirty-eight
        [39] thirty-nine
       *[other] { $count }
    }
# What ORDINAL() gives. Its variants are the language's ordinal categories.
number-ordinal =
    { $place ->
        [one] { $place }st
        [two] { $place }nd
        [few] { $place }rd
       *[other] { $place }th
    }
number-of-letters =
    { $count ->
        [one] { $count } letter
       *[other] { $count } letters
    }
number-of-symbols = n = { $n }

## Few people know a unit above the terabyte, or above the year. A billion is a thousand million.

unit =
    .byte =
        { $amount ->
            [one] { $amount } byte
           *[other] { $amount } bytes
        }
    .kilobyte = { $amount } kB
    .megabyte = { $amount } MB
    .gigabyte = { $amount } GB
    .terabyte = { $amount } TB
    .thousandTerabytes = { $amount } thousand TB
    .millionTerabytes = { $amount } million TB
    .billionTerabytes = { $amount } billion TB
    .nanosecond = { $amount } ns
    .microsecond = { $amount } µs
    .millisecond = { $amount } ms
    .second =
        { $amount ->
            [one] { $amount } second
           *[other] { $amount } seconds
        }
    .minute =
        { $amount ->
            [one] { $amount } minute
           *[other] { $amount } minutes
        }
    .hour =
        { $amount ->
            [one] { $amount } hour
           *[other] { $amount } hours
        }
    .day =
        { $amount ->
            [one] { $amount } day
           *[other] { $amount } days
        }
    .year =
        { $amount ->
            [one] { $amount } year
           *[other] { $amount } years
        }
    .millionYears = { $amount } million years
    .billionYears = { $amount } billion years
