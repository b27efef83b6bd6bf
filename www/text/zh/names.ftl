### What beads and rings are called, and the rule. Each has one wording, the same in every view.

name-bead = 珠子 { $number }
name-old-bead = 旧珠子
name-new-bead = 新珠子
name-any-bead = 珠子
name-ring = { $level }级环
name-whole-word = 整个字符串
rule =
    取名字的第一个字符，每闭合一个环就多取一个。
    把它们翻转，放到末位字符前面。
