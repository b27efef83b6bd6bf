### The pictures that the tabs share.

rings-region = 环
rings-zoom-in = 放大
rings-zoom-out = 缩小
rings-picture = 一根线把珠子串成层层嵌套的环，当前是第 { $number } 颗，共 { $total } 颗
rings-end =
    .start = 起点
    .end = 终点

rings-whole-word =
    整个
    字符串
rings-folded = 已对折
rings-folded-names =
    对折后：
    除末位字符外，
    重合的名字
    顺序正好相反
rings-key =
    .done = 已写的珠子
    .current = 当前
    .todo = 未写
    .closed = 闭合的环
    .open = 开启的环
    .coming = 未到的环
    .heavier = 粗线：通向另一个环
    .wayBack = 没走的回头路
    .wayRound = 回到环的第一颗珠子
    .mirror = 对称轴
rings-key-briefly =
    .done = 已写
    .current = 当前
    .todo = 未写
    .closed = 闭合的环
    .open = 开启
    .coming = 未到
    .heavier = 粗线：换环
    .wayBack = 没走的路
    .wayRound = 回头路
    .mirror = 对称轴
rings-overlap = 重叠
rings-pointed-ring = { $level }级环，第 { $number } 个，共 { $total } 个

tape-region = 字符串
tape-whole = 整个字符串
tape-picture = 已写字符串的末尾，目前共 { number-of-letters }
tape-letter = 第 { $number } 个字符
tape-starts-at = 从第 { $number } 个字符开始

map-title = 排列总览
map-goal =
    { $count ->
        [1] 字符串要包含这个排列
       *[other] 字符串要包含这 { $count } 个排列
    }
map-picture = 按字典顺序列出所有排列，已写入字符串的涂上颜色

algorithm-with-memory = 算法及其内存
algorithm-line =
    .start = 写出珠子 1，然后重复：
    .pick = 计数加一，k 个计数器从头数
    .mirror = 翻转前 k+1 个字符
    .shift = 放到末位字符前面
    .overlap = 跳过共用的 n−k−2 个字符
    .write = 写出珠子的其余部分
    .end = 直到计数器全满
algorithm-level = k = { $level }
algorithm-notation = （论文中的 { $notation }）
algorithm-memory = 内存：{ $count } 个数
algorithm-bead = 珠子
algorithm-counters = 计数器
algorithm-word = 字符串：{ number-of-letters }

records-caption = 已知最短的字符串（{ DATETIME($date, dateStyle: "long") }）
records-source = 数据来自 github.com/jhalfar/superpermutations。{ records-current }
records-current = 最新纪录见 superpermutations.com 的 Superpermutation Almanac。
records-column =
    .n = n
    .length = 本字符串
    .shortest = 已知最短
    .proved = 已证明最短
records-yes = 是
records-no = 否

draft-region = 你的字符串
draft-empty = 你的字符串会写在这里。
draft-add-letter = 添字符
draft-add-bead = 添珠子
draft-bead-hint = 珠子会自动转动，与你的字符串末尾尽量多重叠。
draft-undo = 撤销
draft-clear = 清空
draft-key = × 表示浪费的字符：以它结尾的方框里没有新排列。
draft-wasted = （浪费）
draft-too-long = 这里的字符串最多 { $most } 个字符。
draft-stray = 只能使用符号 { LETTERS($symbols) }。
draft-status = { number-of-letters }，{ $found } / { $total } 个排列，浪费 { $wasted } 个字符。
draft-finished = 找全了！不过还能更短。
draft-finished-shortest = 找全了，而且不可能更短！
draft-best-so-far = 本构造法写到 { number-of-letters }时，有 { $found } 个排列。
draft-show-best = 显示本构造法的字符串
draft-best = 本构造法：{ number-of-letters }，浪费 { $wasted } 个
