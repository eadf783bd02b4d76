# Tab completion for elvish, made by argkit. The program itself says what to offer.

use str

set edit:completion:arg-completer['probe'] = {|program @words|
    var kept = ''
    var lines = []
    try {
        set lines = [((external $program) --complete-line $@words 2>&- | from-lines)]
    } catch { }
    for line $lines {
        var kind text about @_ = (str:split "\t" $line"\t\t")
        if (eq $kind keep) {
            set kept = $text
        } elif (has-value [word part] $kind) {
            var display = $text
            if (not-eq $about '') { set display = $text'  '$about }
            edit:complex-candidate $kept$text &display=$display &code-suffix=[&word=' ' &part=''][$kind]
        } elif (has-value [paths folders] $kind) {
            var paths = []
            try { set paths = [(edit:complete-filename (str:trim-prefix $words[-1] $kept))] } catch { }
            for path $paths {
                if (or (eq $kind paths) (eq $path[code-suffix] '')) {
                    edit:complex-candidate $kept$path[stem] &display=$path[display] &code-suffix=$path[code-suffix]
                }
            }
        }
    }
}
