### Lesson 7: almost no memory. slides-demo.ftl says how a slide is written.

memory-start =
    .says = 目标：{ lesson-7.goal }常规程序要用前一个完整的字符串生成下一个。
    .asks = 猜一猜：{ WORDS($n) }个符号时，它要存多少？
    .note = 猜字符数或字节数都行。一个字符占一个字节。
memory-usual =
    .says = 要存{ WORDS($fewer) }个符号的整个字符串，占 { $size } 内存。
    .note = 这样生成并非一定要存下整个字符串，但常规程序是这么做的。
memory-column =
    .symbols = 要写的
    .usual = 常规程序要存
    .ours = 我们要存
memory-symbols = { $n } 个符号
memory-word = { $fewer } 个符号的字符串：{ number-of-letters }
memory-ours = { number-of-letters }，{ $counters } 个计数器
forget-start =
    .says = 我们用镜像移位。现在走到 { $name }，有一个环闭合。
    .asks = 下一步要用到哪些写过的珠子？
    .note = 让学生走这一步，再问他们刚才看了什么。
forget-done =
    .says = 只用当前这一颗，其余的都可以忘掉。
    .asks = 不看图，怎么知道环什么时候闭合？
    .note = “数珠子。”从名字也能看出来，但每一步都得查找一遍。
count-start =
    .says = 靠计数。还是在 { $name }，这次每个层级都有一个计数器。
    .asks = 再走一步，计数器会显示什么？
    .note = 就像 59 秒之后进到下一分钟。
count-wrapped =
    .says = 珠子计数器从头数起，并向前进位。每有一个计数器从头数，就闭合一个环。
    .note = 和钟表一样，只有右边的计数器从头数时，这一个才加一。
count-all =
    .says = 只要一个名字和几个计数器就够了。这是高中生 Dhruv Ajmera 在 2025 年发现的。
    .note = { WORDS($n) }个符号时，只需记 { $memory } 个很小的数。

run-asks =
    .says = 现在走到 { $from }。
    .asks = 这里有几个环闭合？要移哪些字符？
    .note = 从右往左数已满的计数器，遇到没满的就停：共{ WORDS($closing) }个。所以移 { $head }。
run-step =
    .says =
        { $closing ->
            [0] 没有环闭合，所以只移 { $head }。
           *[other] { WORDS($closing) }个环闭合，所以移 { $head }，翻转成 { $mirroredHead }。
        }下一颗珠子是 { $to }。
run-done =
    .says = 计数器全满，字符串写完了：{ $length } 个字符，包含全部 { $total } 个排列。
quiz-ring =
    .says = 轮到你了。现在走到 { $from }。
    .asks = { predict-asks.ring }
    .note = 先让大家把答案写在纸上，再翻页。它是哪些环的最后一颗珠子？
    .key = { run-step.says }
quiz-bead =
    .says = 现在走到 { $from }。
    .asks = { predict-asks.bead }
    .note = 易错点：忘了翻转，或移动了末位字符。
    .key = { run-step.says }
count-exit =
    .says = 六个符号时还有{ TERM("3级环") }，由{ TERM("2级环") }连成。程序只存了这些。
    .asks = 下一颗珠子是什么？
    .answer =
        { WORDS($closing) }个计数器从头数，即{ WORDS($closing) }个环闭合。
        { $head } 翻转成 { $mirroredHead }，得到 { $to }。
    .note = 再问问各计数器变成了多少。
