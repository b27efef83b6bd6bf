### The search for a word of 872 letters, in the last lesson and in Compare. The "old word" is the construction's.

shorter-idea =
    旧字符串的{ TERM("1级环") }都把 { $last } 留在末位。
    换一个符号留在末位，珠子之间就有了新路。
shorter-credit = 2014 年，Robin Houston 首次找到更短的。我们的搜索方法受 Greg Egan 启发。
shorter-another = 再找一个
shorter-from-start = 看过程

shorter-trunk-says =
    六个符号的旧字符串有 { $oldLength } 个字符。取它的第一个{ TERM("2级环") }作主干：
    { $trunkBeads } 颗珠子，{ $trunkLength } 个字符。线一定要走完一颗珠子，才能去另一颗吗？
shorter-detour-says =
    不一定。支路中途离开一颗珠子，绕经{ WORDS($detourBeads) }颗新珠子再回来，
    多用 { $cost } 个字符。再添 { $otherBeads } 颗珠子，要几条支路、多少字符？
shorter-sum = { $trunkLength } + { $detours } × { $cost } = { $length }
shorter-tree-says =
    支路上还能接支路。搜索找到 { $detours } 条，珠子不重不漏：
    共 { shorter-sum } 个字符，原来是 { $oldLength } 个。那一个字符省在哪里？
shorter-why-says =
    { WORDS($stageDetours) }条支路用 { $stageCost } 个字符，和一个{ TERM("2级环") }一样：
    进环用 { $wayIn } 个，环内用 { $within } 个。
    但旧字符串正中间那一步要 { $middle } 个，新字符串不走这一步。

shorter-trunk = 主干
shorter-tree-title =
    { $count ->
        [0] 主干
       *[other] 主干和 { $count } 条支路
    }
shorter-tree-key = 一个点是一颗珠子，每条支路添四颗。
shorter-tree =
    { $count ->
        [1] 一棵树：{ $count } 条支路接在主干上
       *[other] 一棵树：{ $count } 条支路接在主干或其他支路上
    }
shorter-old-title = 写到一半的旧字符串
shorter-valid = ✓ 有效：{ number-of-letters }
shorter-incomplete = ✗ 不完整：{ number-of-letters }
shorter-word = 找到的字符串
shorter-copy = 复制
shorter-check = 在“检验”中打开

detour-picture = 线离开主干上的一颗珠子，绕经四颗新珠子，再回来把它走完
detour-host = 主干珠子
detour-adds = +{ $count }
detour-inside = 珠内 +{ $count }
detour-sum =
    { $steps } × { $stepLength } + { $rests } × { $restLength }
    = { $written } 个字符，
    替换 { $replaced } 个：多 { $cost } 个

ledger-old-word = 旧字符串
ledger-new-word = 新字符串
ledger-total = 字符数
ledger-product = { $count } × { $each } =
ledger-sum = { $one } + { $other } =
ledger-steps = 从排列到排列的各步
ledger-step = 步长
ledger-start = 开头
ledger-stages = 每 { $beads } 颗珠子用的字符
ledger-beads = 珠子
ledger-trunk = 主干
