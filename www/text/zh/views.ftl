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

map-title = 排列地图
map-picture = 地图：每个排列都在自己的珠子里，字符串的线穿过它包含的排列
map-keys = 地图。用方向键逐个查看排列，按回车键选择。
map-pointed =
    { $count ->
        [0] { LETTERS($ordering) } 不在字符串中。
        [1] { LETTERS($ordering) } 在字符串中。
       *[other] { LETTERS($ordering) } 在字符串中出现 { $count } 次。
    }
map-adds = +{ number-of-letters }
map-missing = 缺少 { $ordering }
map-repeat = 重复
map-return = 回到珠子
map-loose-waste = { $what }，另浪费 { $count } 个
map-missing-list = 缺少的排列：{ $count }
map-wastes =
    .this = 浪费的字符：{ $count }
    .ours = 本构造浪费：{ $count }
map-stretches = { $stretches } 步，每步浪费 { $each } 个
map-stretches-briefly = { $stretches } × { $each }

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
draft-undo = 撤销
draft-clear = 清空
draft-wasted = （浪费）
draft-too-long = 这里的字符串最多 { $most } 个字符。
draft-status = { number-of-letters }，{ $found } / { $total } 个排列，浪费 { $wasted } 个字符。
draft-key = 每个橙色圆点是一个浪费的字符：它没有补全新的排列。
draft-stray = “{ LETTERS($stray) }”不是这里的符号。只能使用符号 { LETTERS($symbols) }。
draft-where-next = 下一步去哪里？
draft-start = 可以从任何排列开始。
draft-end = 字符串的末尾
draft-heard-end = 字符串以 { $end } 结尾。
draft-offers = 代价最小的新排列
draft-offer =
    { $wasted ->
        [0] { number-of-letters }
       *[other] { number-of-letters }，浪费 { $wasted } 个
    }
draft-finish-bead = 写完这颗珠子
draft-finished =
    .longer = 全部找到了！其实 { $shortest } 个字符就够。
    .construction = 这正是本构造的字符串：每次都选第一项。没有更短的了！
    .renamed = 这是本构造的字符串，只是换了符号。没有更短的了！
    .another = 了不起的发现：另一个同样短的字符串！Ben Chaffin 在 2014 年找到了全部八个。
draft-yours = 你的字符串：{ number-of-letters }
draft-ours = 本构造：{ number-of-letters }
