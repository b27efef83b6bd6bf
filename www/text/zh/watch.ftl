### The Watch tab: its menu, its player, and the way to any bead.

watch-show = 显示
watch-keep = 查找与保存
watch-close = 关闭：{ $panel }
watch-go-to = 跳转…
watch-save = 保存字符串…
watch-save-picture = 保存图片…
watch-panel =
    .algorithm = 算法
    .word = { tape-region }

player-region = 播放器
player-play = 播放
player-pause = 暂停
player-start = 字符串开头
player-previous-boundary = 上一个环边界
player-previous-bead = 上一颗珠子
player-previous-phase = 上一阶段
player-next-phase = 下一阶段
player-next-bead = 下一颗珠子
player-next-boundary = 下一个环边界
player-end = 字符串结尾
player-loop = 循环
player-scrubber = 珠子
player-slower = 减速
player-faster = 加速
player-speed =
    { $speed ->
        [0.25] ¼×
        [0.5] ½×
       *[other] { $speed }×
    }
player-speed-label = 速度：{ player-speed }
player-at = 珠子 { $number } / { $total }
player-at-briefly = 珠子 { $number }
player-found = { $count } / { $total } 个排列
player-found-briefly = { $count } 个排列

heard-playing = 正在播放。
heard-phase = { $phase }。
heard-first-bead = { player-at }。
heard-step = { player-at }。{ $title }，{ step-picture }。
heard-ending = { ending-title }。

go-title = 跳转
go-bead = 珠子
go-letter = 字符位置
go-permutation = 排列
go-range = 1 到 { $most }
go-example = 如 { LETTERS($example) }
go-to-bead = 跳到珠子
go-to-letter = 跳到字符
go-find = 查找
go-whole = 整个字符串有 { save-scale }
