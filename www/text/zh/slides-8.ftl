### Lesson 8: beat it. slides-demo.ftl says how a slide is written.

episodes-start =
    .says = 目标：{ lesson-8.goal }有些动漫迷想把{ WORDS($n) }集动画按每种顺序都看一遍。
    .asks = 猜一猜：一共要看多少集？
    .note = 这部动画是《凉宫春日的忧郁》。每一集是一个符号，所以他们需要一个超排列。
episodes-bound =
    .says = 2011 年，一位匿名动漫迷通过统计浪费的字符证明：集数不可能少于表中最后一行。我们的结果与它很接近。
    .note = 把第 4 课的证明继续推下去，就得到：至少 n! + (n−1)! + (n−2)! + n − 3 个字符。
episodes-orders = 共 { $count } 种顺序
episodes-caption = 要看的集数
episodes-row =
    .plain = 各种顺序逐个看
    .ours = 用我们的字符串
    .bound = 动漫迷证明：至少
records-small =
    .says = 不超过五个符号时，我们的最短。五个的情形是靠计算机证明的。
    .asks = 六个时，能比 { $length } 更短吗？
    .note = 举手表决。2014 年，Benjamin Chaffin 穷举了所有可能，证明 153 最短。
records-beaten =
    .says = 能！2014 年，Robin Houston 找到了 { $shortest } 个字符的超排列。我们也来找找。
    .note = 他的论文是 arXiv:1408.5108。我们的搜索方法参照 Greg Egan。

detour-trunk =
    .says = 六个符号时，保留第一个{ TERM("2级环") }：{ $trunkBeads } 颗珠子，{ $trunkLength } 个字符。我们叫它主干。
detour-opened =
    .says = 打开其中一颗珠子。每到下一个排列，添一个字符。
    .asks = 一定要走完它，才能去另一颗珠子吗？
    .note = 我们一直是这么做的。但第 4 课只说明了再回来要付出代价。
detour-leaves =
    .says =
        不必。添 { $added } 就到新珠子 { $entry }，它的环末位是 { $last }。
        再添{ WORDS($restLength) }个走完。
    .asks = 下一颗要几个字符？
    .note = 圆里写的是进入这颗珠子的位置，不是它通常的名字。箭头上是要添的字符数。
detour-second =
    .says = 还是一样：添{ WORDS($stepLength) }个字符到达，再添{ WORDS($restLength) }个走完。
detour-last =
    .says = 已有{ WORDS($detourBeads) }颗新珠子，而这个环共五颗。
    .asks = 再添{ WORDS($stepLength) }个字符，会到哪里？
    .note = 环上的第五颗，就是主干上的那颗珠子。
search-task =
    .says = 回到了主干珠子的下一个排列！这就是一条支路。
    .asks = 两人一组：它多用几个字符？其余 { $otherBeads } 颗珠子要几条支路？
    .note = 有人会算出 { $written }，忘了支路替换掉的那一个字符。
    .key = { search-sum.says }
search-sum =
    .says = { $written } 个字符替换一个，多用 { $cost } 个。共需 { $detours } 条支路。
    .asks = 能全都接上，珠子又不重复吗？
    .note = 靠手算没法判断。翻页后，网页会开始搜索。
search-found =
    .says = 能，因为支路上还能接支路。网页找到了 { $detours } 条，并检验了全部 { $length } 个字符。
    .asks = 还能再短吗？
    .note = 点“再找一个”可以重新搜索。“比较”栏目会说明那一个字符省在哪里。
search-term = 支路数 × 每条字符数

open-nobody =
    .says = 不能：计算机已经证明 { $shortest } 最短。但七个符号时最短是多少，还没人知道。
    .note = 六个符号以内的证明用 Lean 写成，见 github.com/jhalfar/superpermutations 的 proofs/lean/small。
open-exit =
    .says = 七个符号时，还没人找到少于 { $shortest } 个字符的超排列。
    .asks = 怎样才能确定它就是最短的？
    .answer = 要有对所有字符串都成立的证明，就像我们数浪费的字符那样。光是找不到还不够。
    .note = 人们也曾以为 873 最短，直到它被打破。
