### Counts in words, places in a row, and units.

number-in-words =
    { $count ->
        [0] cero
        [1]
            { $form ->
                [feminine] una
                [masculine] un
               *[other] uno
            }
        [2] dos
        [3] tres
        [4] cuatro
        [5] cinco
        [6] seis
        [7] siete
        [8] ocho
        [9] nueve
        [10] diez
        [11] once
        [12] doce
        [13] trece
        [14] catorce
        [15] quince
        [16] dieciséis
        [17] diecisiete
        [18] dieciocho
        [19] diecinueve
        [20] veinte
        [21]
            { $form ->
                [feminine] veintiuna
                [masculine] veintiún
               *[other] veintiuno
            }
        [22] veintidós
        [23] veintitrés
        [24] veinticuatro
        [25] veinticinco
        [26] veintiséis
        [27] veintisiete
        [28] veintiocho
        [29] veintinueve
        [30] treinta
        [31]
            { $form ->
                [feminine] treinta y una
                [masculine] treinta y un
               *[other] treinta y uno
            }
        [32] treinta y dos
        [33] treinta y tres
        [34] treinta y cuatro
        [35] treinta y cinco
        [36] treinta y seis
        [37] treinta y siete
        [38] treinta y ocho
        [39] treinta y nueve
       *[other] { $count }
    }
number-ordinal =
    { $form ->
        [feminine] { $place }.ª
        [masculine]
            { $place ->
                [1] { $place }.er
                [3] { $place }.er
               *[other] { $place }.º
            }
       *[other] { $place }.º
    }
number-of-letters =
    { $count ->
        [one] { $count } letra
       *[other] { $count } letras
    }
number-of-symbols = n = { $n }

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
    .thousandTerabytes = { $amount } mil TB
    .millionTerabytes =
        { $amount ->
            [one] { $amount } millón de TB
           *[other] { $amount } millones de TB
        }
    .billionTerabytes = { $amount } mil millones de TB
    .nanosecond = { $amount } ns
    .microsecond = { $amount } µs
    .millisecond = { $amount } ms
    .second = { $amount } s
    .minute =
        { $amount ->
            [one] { $amount } minuto
           *[other] { $amount } minutos
        }
    .hour =
        { $amount ->
            [one] { $amount } hora
           *[other] { $amount } horas
        }
    .day =
        { $amount ->
            [one] { $amount } día
           *[other] { $amount } días
        }
    .year =
        { $amount ->
            [one] { $amount } año
           *[other] { $amount } años
        }
    .millionYears =
        { $amount ->
            [one] { $amount } millón de años
           *[other] { $amount } millones de años
        }
    .billionYears = { $amount } mil millones de años
