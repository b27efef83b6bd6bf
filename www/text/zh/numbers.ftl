### Counts in words, places in a row, and units.

number-in-words =
    { $count ->
        [0] 零
        [1] 一
        [2]
            { $form ->
                [plain] 二
               *[other] 两
            }
        [3] 三
        [4] 四
        [5] 五
        [6] 六
        [7] 七
        [8] 八
        [9] 九
        [10] 十
        [11] 十一
        [12] 十二
        [13] 十三
        [14] 十四
        [15] 十五
        [16] 十六
        [17] 十七
        [18] 十八
        [19] 十九
        [20] 二十
        [21] 二十一
        [22] 二十二
        [23] 二十三
        [24] 二十四
        [25] 二十五
        [26] 二十六
        [27] 二十七
        [28] 二十八
        [29] 二十九
        [30] 三十
        [31] 三十一
        [32] 三十二
        [33] 三十三
        [34] 三十四
        [35] 三十五
        [36] 三十六
        [37] 三十七
        [38] 三十八
        [39] 三十九
       *[other] { $count }
    }
number-ordinal = 第{ WORDS($place, form: "plain") }
number-of-letters = { $count } 个字符
number-of-symbols = n = { $n }

unit =
    .byte = { $amount } 字节
    .kilobyte = { $amount } kB
    .megabyte = { $amount } MB
    .gigabyte = { $amount } GB
    .terabyte = { $amount } TB
    .thousandTerabytes = { $amount }×10³ TB
    .millionTerabytes = { $amount }×10⁶ TB
    .billionTerabytes = { $amount }×10⁹ TB
    .nanosecond = { $amount } ns
    .microsecond = { $amount } µs
    .millisecond = { $amount } ms
    .second = { $amount } 秒
    .minute = { $amount } 分钟
    .hour = { $amount } 小时
    .day = { $amount } 天
    .year = { $amount } 年
    .millionYears = { $amount }×10⁶ 年
    .billionYears = { $amount }×10⁹ 年
