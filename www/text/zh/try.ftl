### The Try tab. Build your own has its words in views.ftl.

try-tasks-label = 练习项目
try-task =
    .predict = 预测
    .shift = 动手移位
    .build = 自己构造

predict-count = 第 { $number } / { $total } 题
predict-asks =
    .ring = 此时闭合的环中，最大的是哪个？
    .overlap = 下一处重叠有几个字符？
    .bead = 下一颗珠子是什么？

predict-given =
    现在走到 { $name }：它是{ $levels ->
        [0] 整个字符串{ WORDS($count1) }颗珠子中的{ ORDINAL($place1) }颗。
        [1] 所在{ TERM("1级环") }的{ ORDINAL($place1) }颗（共{ WORDS($count1) }颗）。
        [2]
            所在{ TERM("1级环") }的{ ORDINAL($place1) }颗（共{ WORDS($count1) }颗），
            该环在{ TERM("2级环") }中排{ ORDINAL($place2) }（共{ WORDS($count2) }个）。
       *[3]
            所在{ TERM("1级环") }的{ ORDINAL($place1) }颗（共{ WORDS($count1) }颗），
            该环在{ TERM("2级环") }中排{ ORDINAL($place2) }（共{ WORDS($count2) }个），
            后者在{ TERM("3级环") }中排{ ORDINAL($place3) }（共{ WORDS($count3) }个）。
    }

predict-given-number = 现在走到 { $name }，是 { $total } 颗珠子中的第 { $number } 颗。

predict-choice-of-ring =
    { $level ->
        [0] 没有
       *[other] { $level }级环
    }
predict-tiles = 下一颗珠子的方块
predict-tiles-hint = 拖动方块，或先点方块再点新位置，也可以用 ← 和 → 移动。
predict-tile = { $symbol }，在第 { $place } 位
predict-type = 或直接输入
predict-check = 提交
predict-next = 下一题
predict-see-score = 查看得分
predict-finish = 结束
predict-waiting = 接下来是什么？
predict-verdict =
    .right = 答对了！
    .ringTooLow = 不对：以这颗珠子收尾的环，此时全都闭合。
    .ringTooHigh = 不对：那个环还有珠子没写。
    .ringForgotten = 多了：共用 n−2 个字符，每闭合一个环就少一个。
    .overlapTooLong = 多了：共用 n−1 个字符，就还是同一颗珠子。
    .overlapTooShort = 少了：共用 n−2 个字符，每闭合一个环只少一个。
    .unchanged = 不对：这就是当前的珠子。
    .lastMoved = 不对：你移了末位字符，它应始终留在末位。
    .notMirrored = 差一点：移位了，但没翻转。
    .notShifted = 差一点：翻转了，但没移位。
    .cameRound = 不对：直接移位只会绕回这个环的首珠。
    .headTooShort = 不对：字符取少了。
    .headTooLong = 不对：字符取多了。
    .backwards = 不对：方向走反了。
    .wrong = 不太对。

predict-how-many = 取第一个，每闭合一个环就多取一个。
predict-which-way = 字符要从开头移到末位字符前面。
predict-again = 再试一次。
predict-answer =
    { $closing ->
        [0] 没有环闭合，
        [1] { TERM("1级环") }闭合，
        [2] { TERM("1级环") }和{ TERM("2级环") }闭合，
       *[3] { TERM("1级环") }、{ TERM("2级环") }和{ TERM("3级环") }都闭合，
    }所以取 { $head }：下一颗珠子是 { $name }，共用{ WORDS($shared) }个字符。

predict-score = 得分：{ $right } / { $total }
predict-no-score = 题目做完了。
predict-second-tries = 另有{ WORDS($count) }题第二次答对（½）。
predict-mark =
    .right = { $number } ✓
    .second = { $number } ½
    .wrong = { $number } ✗
    .unanswered = { $number } –
predict-same = 重做这组题
predict-fresh = 换一组题
predict-print = 打印练习卷
predict-set = 题组 { $seed }

sheet-title = 超排列：预测下一步
sheet-key = 参考答案
sheet-name = 姓名
sheet-set = Beadwork · { $n } 个符号 · 题组 { $seed }
sheet-size = 每个{ $level }级环有 { $count } 颗珠子。
sheet-rules =
    写完环的最后一颗珠子，环就闭合。
    { rule }这样就得到下一颗珠子的名字。
    两颗珠子共用 { number-of-letters }，每闭合一个环就少一个。
sheet-rings = 附加题：从起点沿着线走，尽量多填出几颗珠子。

hand-kinds-label = 移动方式
hand-kind =
    .MS = 镜像移位
    .MU = 镜像逆移位
    .SS = 直接移位
    .SU = 直接逆移位
hand-move =
    .MS =
        { $count ->
            [1] 移一个字符
           *[other] 翻转{ WORDS($count) }个字符
        }
    .MU =
        { $count ->
            [1] 移回一个
           *[other] 翻回{ WORDS($count) }个
        }
    .SS = 首位移到{ ORDINAL($place) }位
    .SU = { ORDINAL($place) }位移到首位
hand-about-notation = 论文给每种移动都起了简称，如 { $notation }。
hand-bead = 起点
hand-use-bead = 确定
hand-target = 目标
hand-undo = 撤销
hand-again = 重新开始
hand-next = 换个目标
hand-goal = 用{ WORDS($fewest) }步从 { $start } 走到 { $target }。
hand-reached = 到了，用了 { $moves } 步。能只用{ WORDS($fewest) }步吗？
hand-reached-in-fewest = ✓ 只用{ WORDS($moves) }步，不可能更少了！
hand-result =
    { $shared ->
        [0] 第 { $number } 步把 { $from } 变成 { $to }，没有重叠。
       *[other] 第 { $number } 步把 { $from } 变成 { $to }，重叠{ WORDS($shared) }个字符。
    }
