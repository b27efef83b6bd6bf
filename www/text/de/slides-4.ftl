### Lesson 4: nobody can do better. slides-demo.ftl says how a slide is written.

nine-start =
    .says = Ziel: { lesson-4.goal } Hier unser Wort für drei Symbole.
    .asks = Welche Zeichen vollenden eine neue Anordnung?
    .note = Das Wort durchgehen. Die Klasse sagt bei jedem Zeichen Ja oder Nein.
nine-wasted =
    .says =
        Genau { WORDS($total) }. Nach den ersten { WORDS($start) } ist jedes Zeichen verschenkt, das keine neue
        Anordnung vollendet.
    .asks = Kann nach { $name } die { $second } oder { $third } eine vollenden?
    .note = Auch ein Zeichen, das eine Anordnung nur wiederholt, ist verschenkt.
nine-forced =
    .says =
        Nein. Nach einer Anordnung passt nur ihr erstes Zeichen: dieselbe Perle. Jeder Perlenwechsel
        verschenkt also ein Zeichen.
    .asks = Passen alle sechs in eine Perle?
    .note =
        Eine Perle meint hier die Anordnungen eines Rades. Ein Wort darf überall in sie einsteigen und muss nicht
        wie unseres gebaut sein.
nine-proved =
    .says =
        Nein, in { WORDS($beads) }. Jede Superpermutation wechselt also die Perle und verschenkt ein Zeichen:
        Unter { WORDS($least) } geht es nicht.
    .note = Deutlich sagen: Das gilt für jedes Wort, nicht nur für unseres.

proof-task =
    .says = Nun unsere { $length } Zeichen für vier Symbole.
    .asks = Zu zweit: Markiert die verschenkten. Wie viele sind es?
    .note =
        Einen Viererrahmen am Wort entlangschieben. Die ersten drei Zeichen sind nicht verschenkt, sie sind der Start.
    .key = { proof-marked.says }
proof-marked =
    .says = { CAPITAL(WORDS($wasted)) } sind verschenkt, alle bei Perlenwechseln.
    .asks = Wie lang wäre ein Wort, das keins verschenkt?
    .note = Typischer Fehler: die Zeichen am Start vergessen.
proof-unwasted =
    .says = { $unwasted } Zeichen. Doch die Anordnungen liegen in { WORDS($beads) } Perlen.
    .asks = Wie viele Wechsel braucht jede Superpermutation mindestens?
    .note = „Einen weniger, als es Perlen gibt.“ Jeder verschenkt ein Zeichen, genau wie bei drei Symbolen.
proof-with-changes =
    .says = Mindestens { WORDS($changes) }, macht { $withChanges }. Unser Wort verschenkt { WORDS($wasted) } Zeichen.
    .asks = Kommt eine Superpermutation mit { WORDS($changes) } aus?
    .note = Abstimmen lassen. Dann annehmen, es gäbe eine, und ihr folgen.
proof-one-run =
    .says =
        Angenommen, ja. Start bei { $name }. Die Rückkehr zu einer Perle wäre ein sechster Wechsel. Also kommt jede am
        Stück.
    .note =
        Wer eine Perle vorzeitig verlässt, erreicht auch andere, etwa mit { $leaving }. Dann muss das Wort aber
        zurückkehren, um sie zu vollenden.
proof-one-letter =
    .says = Jeder Wechsel darf nur ein Zeichen verschenken. Das zweite nach einer Perle vollendet also eine neue
        Anordnung.
    .asks = Welche passen in den Rahmen?
    .note = Zwei Zeichen stehen schon da. Für die anderen beiden gibt es nur zwei Reihenfolgen.
proof-endings =
    .says = Nur zwei beginnen mit { $kept }, und { $same } ist schon da. Es muss also mit { $next } weitergehen.
    .asks = Wohin führt das?
    .note = „Das ist unser Zug mit einem Zeichen.“ Dasselbe gilt nach jeder Perle.
proof-stuck =
    .says =
        Auch { $last } muss folgen. Nach dieser Perle geht nur { $one } oder { $other }. Beide sind schon da:
        Sackgasse!
    .asks = Hilft ein anderer Start?
    .note = Ein Team einen ausprobieren lassen.
proof-renamed =
    .says = Nein. Jeder andere Start ist { $name } mit umbenannten Symbolen und führt genauso im Kreis.
    .note = Spaltenweise lesen: Unter demselben Symbol oben steht unten immer dasselbe.
proof-done =
    .says =
        { CAPITAL(WORDS($changes)) } reichen also nicht: Jede Superpermutation verschenkt mindestens { WORDS($wasted) }.
        Bewiesen: Unter { $least } geht es nicht.
    .note =
        Ein Computer, der jedes Wort probiert, bestätigt das: Fünf verschenkte Zeichen reichen für höchstens
        20 Anordnungen.
proof-exit =
    .says =
        Jemand behauptet: Beim Schloss mit drei Tasten testen { WORDS($fewer) } Tastendrücke alle { WORDS($total) }
        Codes.
    .asks = Wie widerlegt ihr das?
    .answer =
        Zwei Tastendrücke zum Start, dann einer pro Code. Der Perlenwechsel verschenkt einen.
        Macht { WORDS($least) }.
    .note =
        „Wir haben nichts gefunden“ ist kein Beweis. Wichtig ist, warum der Wechsel sein muss und warum er einen
        Tastendruck kostet.

proof-term =
    .start = zum Start
    .orderings = Anordnungen
    .wayOut = für den Ausweg
    .total = Zeichen oder mehr
proof-changes = Perlenwechsel
proof-verdict =
    .none = ✗ keine Anordnung
    .same = ✓ in derselben Perle
    .written = ✗ schon da
    .new = ✓ neue Perle
proof-unreached = nie erreicht
proof-start =
    .ours = unser Start
    .other = ein anderer
