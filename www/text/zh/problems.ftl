### What goes wrong in a link, a field or a long task. A $cause is another message of this file or of faults.ftl.

problem-dismiss = 知道了
problem-foreign = { $cause }。
problem-out-of-memory = 浏览器内存不足，已停止后台任务并释放它占用的内存。
problem-worker = 后台任务无法运行。
problem-worker-forbidden = 本网站的安全策略禁止后台任务。{ still-elsewhere }
problem-worker-because = 后台任务无法运行：{ $cause }
problem-no-canvas = 这个浏览器不允许绘制。

problem-link = 链接无法打开：{ $cause }
problem-escape = “{ $text }”中的 % 编码有误，链接可能被截断了。
problem-unknown = 没有“{ $text }”这项设置。
problem-twice = { $name } 出现了两次。
problem-count = “{ $name }”必须是 1 到 { $most } 的整数，不能是“{ $text }”。
problem-choice = “{ $name }”必须是 { $choices } 之一，不能是“{ $text }”。
problem-mismatch = 写的是 n={ $n }，却列出了 { $count } 个符号。

task-cancelled =
    .check = 已取消。
    .measure = 已取消，测得的结果仍保留。
    .picture = 已取消，没有保存。
    .save = 已取消，没有保存。
task-failed =
    .check = 无法检验：{ $cause }
    .measure = { $cause }
    .picture = 无法生成图片：{ $cause }
    .save = 字符串未保存：{ $cause }
