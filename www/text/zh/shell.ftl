### What is round every tab: the header, the More menu, the choice of symbols, and Help.

shell-name = Beadwork
shell-window-title = { $tab } · { shell-name }
shell-tabs-label = 栏目
shell-tab =
    .watch = 观看
    .learn = 学习
    .try = 练习
    .compare = 比较
    .check = 检验
shell-share = 分享
shell-present = 放映
shell-stop-presenting = 结束放映
shell-full-screen = 全屏
shell-unblank = 画面已隐藏，按任意键恢复。
shell-more = 更多
shell-page = 本页
shell-theme = 深色主题
shell-help = 帮助
shell-close = 关闭
shell-cancel = 取消
shell-copied = 已复制
shell-not-copied = 请选中后手动复制
shell-key-cap =
    .PageUp = PgUp
    .PageDown = PgDn
    .Home = Home
    .End = End

symbols-label = 符号
symbols-size = n={ $n }
symbols-more = 更多符号，或自定义
symbols-size-and-more = { symbols-size }：{ symbols-more }
symbols-title = 选择符号
symbols-count = 符号个数 n
symbols-count-hint = 1 到 { $most }
symbols-own = 自定义符号
symbols-own-hint = 如 { LETTERS("ABCD") } 或 🍎 🍐 🍋
symbols-use-count = 使用 n
symbols-use-own = 用这些符号
symbols-needs-either = 这里需要 { $least } 或 { $most } 个符号。
symbols-needs-range = 这里需要 { $least } 到 { $most } 个符号。
symbols-use = 改用 { $n } 个符号

help-title = 帮助
help-terms-title = 术语
help-term =
    .word = 字符串
    .bead = 珠子
    .ring = 环
    .shift = 镜像移位
    .overlap = 重叠
help-term-means =
    .word = 这里指超排列：包含这些符号所有排列的一串字符。
    .bead =
        2n−1 个字符，包含一个排列的 n 个轮换。前 n 个字符是它的名字。
        有一个符号在每个名字里都排末位，画成圆形。
    .ring =
        珠子连成一圈是1级环，1级环连成一圈是2级环，依此类推。
        环的边框在开启前是虚线，开启后是粗线，闭合后是细线。
    .shift =
        从一颗珠子到下一颗的移动，画成一段线。
        每多离开一个环，这段线就粗一些。{ rule }
    .overlap = 相邻两颗珠子完整写出时共用的字符，用黄色标出。
help-keys-title = 快捷键
help-key =
    .play = 空格
    .bead = ← →
    .phase = Page Up、Page Down
    .boundary = Shift+← Shift+→
    .ends = Home、End
    .speed = − +
    .present = f
    .blank = b .
    .help = ?
help-key-does =
    .play = 播放或暂停
    .bead = 进退一颗珠子
    .phase = 进退一个阶段，同翻页笔；到最后则对折
    .boundary = 跳到相邻的环边界
    .ends = 跳到开头、结尾
    .speed = 减速、加速
    .present = 放映；在课程中，方向键此时同翻页笔
    .blank = 放映时隐藏画面
    .help = 打开本帮助
help-shortcuts = 启用单键快捷键（− + f b . ?）
help-credit =
    本构造法出自 Dhruv Ajmera 的论文“An O(n) Space Construction of Superpermutations”，arXiv:2505.09628。
