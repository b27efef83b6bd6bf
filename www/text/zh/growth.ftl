### One more symbol: the picture for n + 1 grows out of the picture for n.

growth-title =
    .more = 多一个符号
    .fewer = 少一个符号
growth-says =
    .more = 每个排列添上 { $symbol }，变成一颗珠子。
    .fewer = 每颗珠子去掉 { $symbol }，变成一个排列。
growth-old-bead =
    旧
    珠子
growth-beads = { $count } 颗珠子
growth-orderings = { $count } 个排列
growth-word = { WORDS($n) }个符号的字符串
growth-copy = 复制一份
growth-becoming = 长成{ WORDS($n) }个符号的字符串
growth-rings-picture =
    { WORDS($fewer) }个符号的环长成{ WORDS($n) }个符号的环：
    每个排列变成珠子，每颗珠子变成1级环
growth-word-picture = { WORDS($fewer) }个符号的字符串长成{ WORDS($n) }个符号的字符串
