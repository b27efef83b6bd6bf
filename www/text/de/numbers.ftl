### Counts in words, places in a row, and units.

number-in-words =
    { $count ->
        [0] null
        [1] eins
        [2] zwei
        [3] drei
        [4] vier
        [5] fünf
        [6] sechs
        [7] sieben
        [8] acht
        [9] neun
        [10] zehn
        [11] elf
        [12] zwölf
        [13] dreizehn
        [14] vierzehn
        [15] fünfzehn
        [16] sechzehn
        [17] siebzehn
        [18] achtzehn
        [19] neunzehn
        [20] zwanzig
        [21] einundzwanzig
        [22] zweiundzwanzig
        [23] dreiundzwanzig
        [24] vierundzwanzig
        [25] fünfundzwanzig
        [26] sechsundzwanzig
        [27] siebenundzwanzig
        [28] achtundzwanzig
        [29] neunundzwanzig
        [30] dreißig
        [31] einunddreißig
        [32] zweiunddreißig
        [33] dreiunddreißig
        [34] vierunddreißig
        [35] fünfunddreißig
        [36] sechsunddreißig
        [37] siebenunddreißig
        [38] achtunddreißig
        [39] neununddreißig
       *[other] { $count }
    }
number-ordinal = { $place }.
number-of-letters = { $count } Zeichen
number-of-symbols = n = { $n }

unit =
    .byte = { $amount } Byte
    .kilobyte = { $amount } kB
    .megabyte = { $amount } MB
    .gigabyte = { $amount } GB
    .terabyte = { $amount } TB
    .thousandTerabytes = { $amount } Tsd. TB
    .millionTerabytes = { $amount } Mio. TB
    .billionTerabytes = { $amount } Mrd. TB
    .nanosecond = { $amount } ns
    .microsecond = { $amount } µs
    .millisecond = { $amount } ms
    .second = { $amount } Sek.
    .minute =
        { $amount ->
            [one] { $amount } Minute
           *[other] { $amount } Minuten
        }
    .hour =
        { $amount ->
            [one] { $amount } Stunde
           *[other] { $amount } Stunden
        }
    .day =
        { $amount ->
            [one] { $amount } Tag
           *[other] { $amount } Tage
        }
    .year =
        { $amount ->
            [one] { $amount } Jahr
           *[other] { $amount } Jahre
        }
    .millionYears = { $amount } Mio. Jahre
    .billionYears = { $amount } Mrd. Jahre
