### Taking things away: a link, a picture, or the word as a file.

share-title = 分享当前画面
share-link = 链接
share-copy-link = 复制链接
share-embed = 嵌入课程网页
share-copy-embed = 复制代码
share-frame-title = Beadwork：超排列是怎样构造的
share-local =
    这个链接只在本机有效。请把文件 beadwork.html 放到网站上，
    再让大家在它的网址后面加上 { LETTERS($ending) }。
share-no-address =
    这份 Beadwork 嵌在别的网页里，没有自己的网址可以分享。请把文件 beadwork.html 放到网站上，
    再让大家在它的网址后面加上 { LETTERS($ending) }。
share-sending =
    在 Moodle 中，可以把它作为“文件”添加到课程里。直接发送文件只适合用电脑的人：
    iPad 的“文件”App 不运行脚本，只能显示一张静态图。
share-ending = 链接的结尾
share-copy-ending = 复制
share-handed-over = 已请求浏览器下载 { $file }。

framed-no-printing = 打印没有开始：外层网页可能禁止打印。
framed-no-download = 如果没收到文件，可能是外层网页禁止下载。
framed-save-picture = 你仍可以长按或右键单击下面的图片，复制或保存它。
framed-own-tab = 在新标签页中打开 Beadwork
framed-copy-address = 或复制它的网址
framed-use-file = 单独打开文件 beadwork.html，就没有这个限制。

picture-title = 保存图片
picture-of =
    .map = 地图
    .rings = 环
    .step = 这一步
    .run = 全过程
picture-save =
    .map = 将地图存为 { $format }
    .rings = 环存为 { $format }
    .step = 这一步存为 { $format }
    .run = 全过程存为 { $format }
picture-gif-limit = 循环播放的 GIF 需要 3 到 { $most } 个符号；“这一步”的 GIF 要从第二颗珠子起才能生成。
picture-starting = 正在绘制
picture-drawing = 正在绘制第 { $done } / { $total } 帧

save-title = 保存字符串
save-range =
    .from = 起始位置
    .to = 结束位置
save-button = 保存 { $file }
save-backwards = 结束位置不能在起始位置之前。
save-scale = { $count } 个字符：占磁盘 { $size }，每秒读两个，要读 { $time }。
save-at-most = 各符号占的空间不同，{ $size } 是上限。
save-blob-limit = 这个浏览器不能直接写入磁盘，最多只能保存 { $size }。
save-refused = 这个浏览器不允许网页直接写入磁盘，而内容太大，无法下载。
save-too-big = 请缩小范围，或使用命令行：
save-shell =
    .sh = Mac 或 Linux
    .cmd = Windows 的 cmd
save-copy-command = 复制命令
save-warning =
    选择保存位置时，请用新的文件名。一旦选中已有的文件，浏览器会立即把它清空，
    即使随后取消或保存失败，也无法恢复。
save-writing = 已写入 { $done } / { $total } 个字符
save-saved = 已将 { $count } 个字符保存为 { $file }。
save-cancelled-by-user = 你取消了保存。
save-left =
    .untouched = 没有改动任何文件。
    .removed = 如果原来就有文件 { $file }，它已经丢失：选中时浏览器就把它清空了。
    .empty = 文件 { $file } 是空的。如果原来有内容，选中时已被浏览器清空。
    .unknown = 如果原来就有文件 { $file }，选中时它可能已被浏览器清空。
save-going-on = 保存中… { $percent }%
save-has-failed = 未保存…
