### The language itself, and the choice of one. docs/translating.md says how to add another.
###
### The terms, one word for each.
###
###   symbol                  符号          letter              字符
###   word                    字符串        superpermutation    超排列
###   ordering, permutation   排列          rotation            轮换
###   bead                    珠子          a bead's name       名字
###   ring                    环            1-ring, 2-ring      1级环，2级环
###   closes                  闭合          leading bead        首珠
###   overlap                 重叠          thread              线
###   mirror-shift            镜像移位      to mirror           翻转
###   straight-shift          直接移位      unshift             逆移位
###   wheel                   转盘          frame               方框
###   wasted                  浪费          palindrome          回文
###   trunk                   主干          detour              支路
###   counter                 计数器        starts again        从头数
###   code                    密码          tile                方块
###   run of rotations        轮换段        phase               阶段
###   the construction        本构造法      exit question       课末小测

language-name = 简体中文
language-locale = zh-Hans
language-space = { "" }

language-title = 语言
language-choose = 语言：{ language-name }
language-notice =
    各语言的译文由语言模型生成，尚未经母语者审校。
    如需更正，请修改 Beadwork 源码 www/text/ 下对应的文件夹，再把改动发给我们。
    具体做法见 docs/translating.md。
