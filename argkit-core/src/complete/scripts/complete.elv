# Tab completion for elvish, made by argkit. The program itself says what to offer.

use str

set edit:completion:arg-completer[@NAME@] = {|program @words|
    var kept = ''
    var only-programs = $false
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
        } elif (eq $kind runnable) {
            set only-programs = $true
        } elif (has-value [paths folders] $kind) {
            var paths = []
            try { set paths = [(edit:complete-filename (str:trim-prefix $words[-1] $kept))] } catch { }
            for path $paths {
                var is-wanted = (and (eq $kind paths) (or (not $only-programs) (has-external $path[stem])))
                if (or $is-wanted (eq $path[code-suffix] '')) {
                    edit:complex-candidate $kept$path[stem] &display=$path[display] &code-suffix=$path[code-suffix]
                }
            }
        }
    }
}
