### Taking things away: a link, a picture, or the word as a file.

share-title = Share this moment
share-link = Link
share-copy-link = Copy the link
share-embed = For a course page
share-copy-embed = Copy the snippet
share-frame-title = Beadwork: how a superpermutation is built
share-local =
    This link works only on this computer. Put the file beadwork.html on a web site, and have people add
    { LETTERS($ending) } to its address.
share-no-address =
    This copy of Beadwork is a part of the page around it, so it has no address to share. Put the file
    beadwork.html on a web site, and have people add { LETTERS($ending) } to its address.
share-sending =
    In Moodle, add the file to your course as a File. Sending the file itself works only for those with a computer:
    an iPad's Files app runs no scripts, and shows just a still picture.
share-ending = The end of the link
share-copy-ending = Copy it
# A page is never told what becomes of a download.
share-handed-over = Your browser was asked to download { $file }.

## In a frame, within another page

framed-no-printing = Printing has not started: the page around this one may forbid it.
framed-no-download = If no file has come, the page around this one may forbid downloads.
framed-save-picture = You can still press and hold the picture below, or right-click it, to copy or save it.
framed-own-tab = Open Beadwork in its own tab
framed-copy-address = Or copy its address
framed-use-file = To get past that, open the file beadwork.html by itself.

## Pictures

picture-title = Save a picture
picture-of =
    .map = The map
    .rings = The rings
    .step = The step
    .run = The whole run
# A $format is SVG, PNG or GIF.
picture-save =
    .map = The map as { $format }
    .rings = The rings as { $format }
    .step = The step as { $format }
    .run = The whole run as { $format }
picture-gif-limit = A looping GIF needs from 3 to { $most } symbols, and one of the step needs a bead after the first.
picture-starting = Drawing
picture-drawing = Drawing frame { $done } of { $total }

## The word

save-title = Save the word
save-range =
    .from = From letter
    .to = To letter
save-button = Save { $file }
save-backwards = The range must not end before it starts.
# A $size and a $time come with their units.
save-scale =
    { $count ->
        [one] { $count } letter:
       *[other] { $count } letters:
    } { $size } on disk, { $time } to read aloud at two letters a second.
save-at-most = The symbols differ in size, so { $size } is the most that it can take.
save-blob-limit = This browser cannot write straight to disk, so it can save up to { $size }.
save-refused = this browser does not let a page write straight to disk, and that is too much to download.
save-too-big = Choose a shorter range, or use the command line:
save-shell =
    .sh = On a Mac or Linux
    .cmd = In Windows' cmd
save-copy-command = Copy the command
save-warning =
    When you are asked where to save, choose a new name. Your browser empties a file that exists as soon
    as you choose it, and neither Cancel nor a failure brings it back.
save-writing =
    { $total ->
        [one] Written { $done } of { $total } letter
       *[other] Written { $done } of { $total } letters
    }
save-saved =
    { $count ->
        [one] Saved { $count } letter as { $file }.
       *[other] Saved { $count } letters as { $file }.
    }
# The $cause of task-failed.save.
save-cancelled-by-user = you cancelled.
# What giving up has left.
save-left =
    .untouched = No file was changed.
    .removed = If there was a file { $file } before, it is gone: your browser emptied it when you chose it.
    .empty = The file { $file } is empty. If it held anything before, your browser emptied it when you chose it.
    .unknown = If there was a file { $file } before, your browser may have emptied it when you chose it.
# These two are on a button, while the dialog is closed.
save-going-on = Saving… { $percent }%
save-has-failed = Not saved…
