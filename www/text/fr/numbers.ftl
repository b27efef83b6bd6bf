### Counts in words, places in a row, and units.

number-in-words =
    { $count ->
        [0] zéro
        [1]
            { $form ->
                [feminine] une
               *[other] un
            }
        [2] deux
        [3] trois
        [4] quatre
        [5] cinq
        [6] six
        [7] sept
        [8] huit
        [9] neuf
        [10] dix
        [11] onze
        [12] douze
        [13] treize
        [14] quatorze
        [15] quinze
        [16] seize
        [17] dix-sept
        [18] dix-huit
        [19] dix-neuf
        [20] vingt
        [21]
            { $form ->
                [feminine] vingt et une
               *[other] vingt et un
            }
        [22] vingt-deux
        [23] vingt-trois
        [24] vingt-quatre
        [25] vingt-cinq
        [26] vingt-six
        [27] vingt-sept
        [28] vingt-huit
        [29] vingt-neuf
        [30] trente
        [31]
            { $form ->
                [feminine] trente et une
               *[other] trente et un
            }
        [32] trente-deux
        [33] trente-trois
        [34] trente-quatre
        [35] trente-cinq
        [36] trente-six
        [37] trente-sept
        [38] trente-huit
        [39] trente-neuf
       *[other] { $count }
    }
number-ordinal =
    { $place ->
        [one]
            { $form ->
                [feminine] { $place }re
               *[other] { $place }er
            }
       *[other] { $place }e
    }
number-of-letters =
    { $count ->
        [one] { $count } lettre
       *[other] { $count } lettres
    }
number-of-symbols = n = { $n }

unit =
    .byte =
        { $amount ->
            [one] { $amount } octet
           *[other] { $amount } octets
        }
    .kilobyte = { $amount } ko
    .megabyte = { $amount } Mo
    .gigabyte = { $amount } Go
    .terabyte = { $amount } To
    .thousandTerabytes =
        { $amount ->
            [one] { $amount } millier de To
           *[other] { $amount } milliers de To
        }
    .millionTerabytes =
        { $amount ->
            [one] { $amount } million de To
           *[other] { $amount } millions de To
        }
    .billionTerabytes =
        { $amount ->
            [one] { $amount } milliard de To
           *[other] { $amount } milliards de To
        }
    .nanosecond = { $amount } ns
    .microsecond = { $amount } µs
    .millisecond = { $amount } ms
    .second = { $amount } s
    .minute =
        { $amount ->
            [one] { $amount } minute
           *[other] { $amount } minutes
        }
    .hour =
        { $amount ->
            [one] { $amount } heure
           *[other] { $amount } heures
        }
    .day =
        { $amount ->
            [one] { $amount } jour
           *[other] { $amount } jours
        }
    .year =
        { $amount ->
            [one] { $amount } an
           *[other] { $amount } ans
        }
    .millionYears =
        { $amount ->
            [one] { $amount } million d’années
           *[other] { $amount } millions d’années
        }
    .billionYears =
        { $amount ->
            [one] { $amount } milliard d’années
           *[other] { $amount } milliards d’années
        }
