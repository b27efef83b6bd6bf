### The Compare tab. The search for a shorter word has its words in shorter.ftl.

compare-parts-label = 比较的方式
compare-part =
    .measure = 实测
    .recursive = 递归法
    .graph = 重叠图
    .shorter = 更短的字符串
    .records = 已知最短
compare-records =
    符号不超过五个时，镜像移位写出的字符串就是最短的。
    从六个起，人们找到了更短的。
stepper-back = 后退
stepper-next = 继续
stepper-end = 跳到最后
stepper-scrubber = 进度

method-name =
    .walk = 镜像移位
    .recursive = 递归法
    .heldKarp = 图：Held–Karp
    .egan = Egan 字符串
    .bulk = 镜像移位（批量）
    .palindrome = 镜像移位（折半）
    .bruteForce = 图：穷举
    .greedy = 图：贪心
method-line =
    .walk = 镜像移位
    .recursive = 递归法
    .heldKarp = 图：Held–Karp
    .egan = ○ Egan
    .bulk = 批量
    .palindrome = 折半
    .bruteForce = 穷举
    .greedy = 贪心
method-how =
    .walk = 只对一颗珠子移位，状态大小固定。
    .recursive = 由 n−1 的整个字符串扩展而来。
    .heldKarp = 比较走遍各排列的所有路径。
    .egan = 只用一条规则，但必须从头写。
    .bulk = 给一个环换符号，整环地写。
    .palindrome = 存下前一半，再倒着抄一遍。
    .bruteForce = 一条一条地试路径。
    .greedy = 总是走向最近的新排列。
method-best =
    .walk = 胜在能从任何位置立即开始。
    .recursive = 胜在容易讲明白。
    .heldKarp = 胜在规模很小时能证明最短。
    .egan = 胜在长度：从 n = 7 起更短。
    .bulk = 胜在速度。
    .palindrome = 胜在移位次数少。
    .bruteForce = 胜在显然正确。
    .greedy = 胜在不用规划。

measure-conclusion =
    n = { $n } 时，{ $words ->
       *[same] 写出的字符串相同
        [different] 写出的字符串不同
    }：镜像移位的内存固定为 { $walkSize }，{ $more ->
       *[recursive] 递归法却要 { $recursiveSize }
        [walk] 递归法用 { $recursiveSize }，但会不断增长
    }。
measure-waiting = 正在本机运行各种方法……
measure-nothing-yet = 运行一下，看看各种方法在本机上的开销。
measure-size = 符号个数
measure-variants = 变体
measure-run-all = 全部运行到 n = { $n }
measure-run = 运行
measure-run-one = 运行“{ $method }”，n = { $n }
measure-running = 正在运行“{ $method }”，n = { $n }
measure-checking = 正在检验“{ $method }”，n = { $n }
measure-done = 本机实测。斜体为估计值。

plot-title =
    .memory = 工作内存
    .time = 时间
plot-picture =
    .memory = 工作内存随 n 的变化，用对数刻度。数据与表中相同。
    .time = 时间随 n 的变化，用对数刻度。数据与表中相同。
plot-solid-line = 实测
plot-dashed-line =
    .memory = 计算值
    .time = 按增长趋势推算

measure-table = n = { $n } 时的各种方法
measure-column =
    .method = 方法
    .how = 原理
    .memory = 内存
    .time = 时间
    .letters = 字符数
measure-fixed = 大小固定
measure-unknown = 无人知道
measure-valid = ✓ 有效
measure-incomplete = ✗ 不完整
measure-unchecked = 太大，无法检验
measure-too-big = 太大了，所需内存：{ $size }。
measure-too-few = 它的规则至少需要三个符号。
measure-too-slow = 太慢，无法运行
rough-size = 约 { $size }
rough-size-in-digits = 字节数是个 { $digits } 位数
rough-size-past-atoms = 字节数比已知宇宙中的原子还多
rough-time = 约 { $time }
rough-time-past-ages = 远超宇宙的年龄

recursive-idea =
    经典方法从{ WORDS($fewer) }个符号的整个字符串出发：
    把其中每个排列写两遍，中间夹一个 { $symbol }。
recursive-beads = 这是{ WORDS($n) }个符号的图。珠子里有什么？
recursive-orderings = 珠子里装的是排列。线按字符串中的顺序，穿过全部 { $count } 个排列。
recursive-step =
    { $count ->
        [0] { $source } 变成 { $piece }，正是一颗珠子。
       *[other] { $source } 变成 { $piece }，正是一颗珠子，与前一颗共用 { number-of-letters }。
    }
recursive-levels = 每颗旧珠子都成了1级环，每个环都升了一级。
recursive-same = 它与镜像移位写出的字符串一字不差。
recursive-differ = 它与镜像移位写出的字符串不同。

graph-idea = 画出所有排列，从一个走到另一个的代价就是新增的字符数。超排列是经过所有排列的一条路径。代价最小的各步围成小圈，这就是珠子。
graph-start = 路径从 { $letters } 出发，先写 { number-of-letters }。
graph-step =
    { $cost ->
        [1] 添 { $cost } 个字符，走到 { $letters }：这是珠子内的轮换。
       *[other] 添 { $cost } 个字符，走到 { $letters }：镜像移位到下一颗珠子。
    }现在共 { $length } 个字符。
