### What is said of a step, of the start before the first one, and of the ending after the last.

step-region = 这一步
step-phases-label = 这一步的各阶段
step-phase =
    .pick = 选取
    .mirror = 翻转
    .shift = 移位
    .overlap = 重叠
    .write = 写出
step-title =
    { $level ->
        [0] 镜像移位到下一颗珠子
       *[other] 镜像移位到下一个{ $level }级环
    }

step-says =
    .pick =
        { $closing ->
            [0] 没有环闭合，只取第一个字符：{ $head }
            [1] { TERM("1级环") }闭合，所以取前{ WORDS($picked) }个字符：{ $head }
           *[other] { WORDS($closing) }个环闭合，所以取前{ WORDS($picked) }个字符：{ $head }
        }
    .mirror =
        { $picked ->
            [1] 只有一个字符，{ $head } 翻转后还是 { $head }。
           *[other] 把它们翻转：{ $head } 变成 { $mirrored }。
        }
    .shift = 把 { $mirrored } 放到末位字符 { $last } 前面。
    .overlap = 完整写出后，{ $overlap } 既是旧珠子的结尾，又是新珠子的开头，只写一次。
    .write = 写出{ WORDS($added) }个新字符，得到{ WORDS($n) }个新排列。
step-says-briefly =
    .pick =
        { $closing ->
            [0] 没有环闭合，只取第一个字符。
            [1] { TERM("1级环") }闭合，所以取前{ WORDS($picked) }个字符。
           *[other] { WORDS($closing) }个环闭合，所以取前{ WORDS($picked) }个字符。
        }
    .mirror =
        { $picked ->
            [1] 只有一个字符，翻转后不变。
           *[other] 把它们翻转，顺序就倒过来了。
        }
    .shift =
        { $picked ->
            [1] 把它放到末位字符前面。
           *[other] 把它们放到末位字符前面。
        }
    .overlap = 旧珠子的结尾正是新珠子的开头，共用{ WORDS($shared) }个字符。
    .write = { step-says.write }
step-summary =
    { $closing ->
        [0] 沿着环继续走。
        [1] { TERM("1级环") }闭合，线走向下一个环。
       *[other] { WORDS($closing) }个环闭合，线走向下一个环。
    }

step-overlap =
    { $count ->
        [0] 没有重叠
       *[other] 重叠：{ WORDS($count) }个字符
    }
step-stays-last = 留在末位
step-in-full = { $bead }，完整
step-before = 之前
step-after = 之后
step-picture = { LETTERS($from) } 变成 { LETTERS($to) }

start-title = 一个字符串，所有排列
start-says =
    { $n ->
        [1] 一个符号只有一个排列，一个字符就够了。
        [2] 两个符号有两个排列，一颗珠子就装下了。
       *[other]
            { WORDS($n) }个符号有 { $orderings } 个排列。
            包含所有排列的字符串叫作超排列。它最短能有多短？
    }
start-holds = 这是珠子 1，它包含{ WORDS($n) }个排列。
start-watch = 观看构造过程
start-more = 试试三个符号
start-demonstration = 10 分钟演示课

ending-title = { $orderings } 个排列全部找到
ending-says = 只用了 { $length } 个字符，逐个写却要 { $writtenOut } 个。
ending-folded = 这幅图是轴对称的，字符串也一样：倒着读完全相同。
ending-bar =
    .word = 本字符串
    .written-out = 逐个写
ending-bar-with-length =
    .word = 本字符串：{ number-of-letters }
    .written-out = 逐个写：{ number-of-letters }
ending-fold = 对折
ending-unfold = 展开
ending-copy = 复制字符串
ending-forwards = 正着读
ending-backwards = 倒着读
ending-mirror-picture = 字符串正着读和倒着读，字符完全相同

why-button = 为什么
why-title = 为什么这样走？
why-within-a-ring = 保留{ WORDS($kept) }个字符，得到新珠子。再多留一个，就还是同一颗。
why-across-rings =
    保留的字符多于{ WORDS($kept) }个，其余的无论怎么排，都得到写过的珠子。
    其余的按原顺序添，也是如此。
why-others =
    要添三个或更多字符时，别的一些顺序也能得到新珠子。
    按字典顺序，翻转得到的排在最前。
attempts-label = 接下去的走法
attempts-from = 当前珠子
attempts-keep = 保留{ WORDS($kept) }个
attempts-how =
    .forced = 保留{ WORDS($kept) }个字符
    .same = 保留{ WORDS($kept) }个，其余照旧
    .mirrored = 保留{ WORDS($kept) }个，其余翻转
attempts-verdict =
    .new = ✓ { $name } 是新的
    .written = ✗ { $name } 已经写过
attempts-verdict-briefly =
    .new = ✓ 新的
    .written = ✗ 已经写过
attempts-flag =
    .new = 新的
    .written = 已经写过
attempts-move = { ORDINAL($place) }步
