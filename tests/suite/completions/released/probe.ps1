# Tab completion for PowerShell, made by argkit. The program itself says what to offer.

Register-ArgumentCompleter -Native -CommandName 'probe' -ScriptBlock {
    param(
        [string] $wordToComplete,
        [System.Management.Automation.Language.CommandAst] $commandAst,
        [int] $cursorPosition
    )

    # One piece of a word: in either kind of quotes, which may not be closed yet, escaped, or plain.
    [string] $piece = '''(?<single>(?:''''|[^''])*)''?|"(?<double>(?:`.|""|[^"`])*)"?|`(?<plain>.)|(?<plain>[^\s''"`])'
    function Get-Unquoted([string] $text) {
        -join @(foreach ($match in [regex]::Matches($text, $piece)) {
            $match.Groups['single'].Value.Replace("''", "'")
            $match.Groups['double'].Value -replace '`(.)|"(")', '$1$2'
            $match.Groups['plain'].Value
        })
    }

    # The words come from the text, as the tree has `a,b` as an array and has no unfinished word.
    [int] $start = $commandAst.CommandElements[0].Extent.EndOffset - $commandAst.Extent.StartOffset
    [int] $end = $cursorPosition - $commandAst.Extent.StartOffset
    if ($end -le $start) { return }
    [string] $line = $commandAst.Extent.Text.PadRight($end).Substring($start, $end - $start)
    [string[]] $words = @(foreach ($match in [regex]::Matches($line, "(?:$piece)+|\s+\z")) {
        Get-Unquoted $match.Value
    })
    if ($words.Count -eq 0) { return }
    [string] $word = $words[-1]

    # PowerShell replaces only what follows the last comma.
    [string] $replaced = Get-Unquoted $wordToComplete
    [int] $fixed = 0
    if ($word.EndsWith($replaced, [StringComparison]::Ordinal)) { $fixed = $word.Length - $replaced.Length }

    # Before 7.3, an empty word is dropped on its way to a program, and so is a quote in a word.
    if ((Get-Variable PSNativeCommandArgumentPassing -ValueOnly -ErrorAction Ignore) -in $null, 'Legacy') {
        $words = @(foreach ($each in $words) { if ($each) { $each -replace '(\\*)"', '$1$1\"' } else { '""' } })
    }

    [string] $kept = ''
    function New-Result([string] $text, [string] $shown, [string] $about) {
        [string] $whole = $kept + $text
        if ($whole.Length -le $fixed) { return }
        [string] $rest = $whole.Substring($fixed)
        if ($rest -notmatch '^[\w+=:./\\~-]+$') {
            $rest = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($rest) + "'"
        }
        if (-not $about) { $about = $shown }
        [System.Management.Automation.CompletionResult]::new($rest, $shown, 'ParameterValue', $about)
    }

    [System.Text.Encoding] $encoding = [Console]::OutputEncoding
    [string[]] $answer = @()
    try {
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $answer = @(& $commandAst.GetCommandName() '--complete-line' @words 2>$null)
    } catch {
        return
    } finally {
        [Console]::OutputEncoding = $encoding
    }

    foreach ($entry in $answer) {
        [string[]] $fields = "$entry`t`t".Split("`t")
        if ($fields[0] -ceq 'keep') {
            $kept = $fields[1]
        } elseif ($fields[0] -cin 'word', 'part') {
            New-Result $fields[1] $fields[1] $fields[2]
        } elseif ($fields[0] -cin 'paths', 'folders') {
            [string] $typed = $word.Substring($kept.Length)
            [string] $folder = $typed -replace '[^/\\]*$'
            foreach ($item in Get-ChildItem -LiteralPath "$folder." -ErrorAction Ignore) {
                if (-not $item.Name.StartsWith($typed.Substring($folder.Length), [StringComparison]::OrdinalIgnoreCase)) {
                    continue
                }
                if ($item.PSIsContainer) {
                    New-Result ($folder + $item.Name + [IO.Path]::DirectorySeparatorChar) $item.Name ''
                } elseif ($fields[0] -ceq 'paths') {
                    New-Result ($folder + $item.Name) $item.Name ''
                }
            }
        }
    }
}
