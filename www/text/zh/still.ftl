### The page where no script runs, and what a search engine reads. The build writes these into the file.

still-description = 一颗珠子接一颗珠子，看超排列是怎样构造的。
still-idea =
    包含一组符号所有排列的字符串叫作超排列。这里把四个符号的所有排列串成了珠子。
    每颗珠子的开头，正是前一颗的结尾。这些字符用黄框标出，在字符串里只写一次。
still-word = 字符串
still-picture = { $beads } 颗珠子相互重叠，连成字符串 { $letters }

still-no-scripts =
    这里不能运行脚本（iPad 的“文件”App 和一些文件预览就是这样），所以只显示静态图。
    请把这个文件放到网站上，再打开它的网址。在电脑上，也可以下载文件后双击打开。
still-elsewhere = 请下载文件后双击打开，或把它放到别的网站上。
still-policy = 本网站的安全策略禁止网页自带的脚本或样式，所以只显示静态图。{ still-elsewhere }
still-wasm-policy =
    本网站的安全策略禁止 WebAssembly，所以只显示静态图。{ still-elsewhere }
    网站管理员可以用 'wasm-unsafe-eval' 放行。
still-wasm-off =
    这个浏览器关闭了 WebAssembly，所以只显示静态图。在 Safari 中，请对本网站关闭“锁定模式”。
    如果是学校的电脑，请管理员为本页启用 JavaScript JIT，或换一个浏览器试试。
still-old =
    这个浏览器太旧，无法解压并运行网页，所以只显示静态图。
    需要 Chrome 或 Edge 111、Firefox 121、Safari 16.4，或更新的版本。
still-damaged = 文件已损坏或不完整，所以只显示静态图。请重新下载。
still-failed = 网页未能启动，所以只显示静态图。可能是浏览器内存不足：请关闭一些标签页，再刷新。
