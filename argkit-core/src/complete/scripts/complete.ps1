# Tab completion for PowerShell, made by argkit. The program itself says what to offer.

Register-ArgumentCompleter -Native -CommandName @NAME@ -ScriptBlock {
    param(
        [string] $wordToComplete,
        [System.Management.Automation.Language.CommandAst] $commandAst,
        [int] $cursorPosition
    )
    Set-StrictMode -Off

    # Text as the program would get it. Its last quote may not be closed yet.
    function Get-Unquoted([string] $text) {
        # PowerShell takes curly quotes for straight ones.
        [string] $straight = $text -replace '[\u2018-\u201b]', "'" -replace '[\u201c-\u201e]', '"'
        [regex] $piece = '(?si)''{2}|"{2}|`.|\$(?<name>(?:env:)?\w+)|\$\{(?<name>[^}]+)\}|.'
        [string] $quote = ''
        for ([int] $at = 0; $at -lt $text.Length; $at += $length) {
            $match = $piece.Match($straight, $at)
            [string] $first = $straight[$at]
            [int] $length = 1
            if ($quote -and $match.Value.Equals("$quote$quote")) {
                $length = 2
                $text[$at + 1]
            } elseif ($quote.Equals($first)) {
                $quote = ''
            } elseif (-not $quote -and $first -match '[''"]') {
                $quote = $first
            } elseif ($quote -eq "'" -or $first.Equals("'")) {
                $text[$at]
            } elseif ($match.Groups['name'].Success) {
                $length = $match.Length
                $name = $match.Groups['name'].Value -replace '^(?!\w+:)', 'global:'
                "$($ExecutionContext.SessionState.PSVariable.GetValue($name))"
            } else {
                $length = $match.Length
                $text[$at + $length - 1]
            }
        }
    }

    function Get-Quoted([string] $text) {
        "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
    }

    # Offsets are those of the whole line. The elements leave out redirections.
    [string] $line = (' ' * $commandAst.Extent.StartOffset + $commandAst.Extent.Text).PadRight($cursorPosition)
    $before = @($commandAst.CommandElements.Extent | Where-Object EndOffset -lt $cursorPosition)
    $current = $commandAst.CommandElements.Extent | Where-Object EndOffset -ge $cursorPosition | Select-Object -First 1
    if (-not $before) { return }
    [int] $start = if ($current) { [Math]::Min($current.StartOffset, $cursorPosition) } else { $cursorPosition }
    # PowerShell cuts a one-dash word at a dot. The quotes that are put in here make it whole again.
    if ($before[-1].EndOffset -eq $start -and $before[-1].Text -match '^-' -and $line[$start] -eq '.') {
        $start = $before[-1].StartOffset
        $before = @($before | Select-Object -SkipLast 1)
    }
    [string] $word = -join (Get-Unquoted $line.Substring($start, $cursorPosition - $start))
    [string[]] $words = @($before | Select-Object -Skip 1 | ForEach-Object { -join (Get-Unquoted $_.Text) }) + $word

    # PowerShell replaces only the token at the cursor. The `head` of the word stays.
    $tokens = $null
    $null = [System.Management.Automation.Language.Parser]::ParseInput($line, [ref] $tokens, [ref] $null)
    $token = $tokens | Where-Object {
        $_.Extent.StartOffset -lt $cursorPosition -and $cursorPosition -le $_.Extent.EndOffset -and
        $_.Kind -ne 'Comma' -and -not ($_.Kind -eq 'Parameter' -and $_.UsedColon)
    }
    [int] $replaced = if ($token) { $token.Extent.StartOffset } else { $cursorPosition }
    [string] $head = $line.Substring($start, [Math]::Max($replaced - $start, 0))
    [string] $fixed = -join (Get-Unquoted $head)

    [string] $kept = ''
    [string] $separator = [IO.Path]::DirectorySeparatorChar
    function New-Result([string] $text, [string] $shown, [string] $about, [string] $type) {
        [string] $whole = $kept + $text
        if ($whole.Length -le $fixed.Length -or -not $whole.StartsWith($fixed, 'OrdinalIgnoreCase')) { return }
        [string] $rest = $whole.Substring($fixed.Length)
        # Only for this type does the cursor stay inside the quotes, so that the path can go on.
        if ($text.EndsWith($separator, 'Ordinal')) { $type = 'ProviderContainer' }
        [bool] $isPlain = $rest -match '^(?!~)[\w+=:./\\~-]+\z'
        # A one-dash word is cut at a dot or a colon, which a path may yet be given.
        [bool] $mayBeCut = $whole -match '^-[^-]' -and ($whole -match '[.:]' -or $type -ne 'ParameterValue')
        if ($head.EndsWith(',')) {
            # The program gets a list as it is typed, quotes and all.
            if (-not $isPlain -or $head -match '[''"`\s$]') { return }
        } elseif ($mayBeCut -or -not $isPlain) {
            # What is typed after a closing quote would be another word.
            [bool] $goesOn = $type -ne 'ProviderContainer' -and -not $head -and $text -match '[=/]\z'
            $rest = if ($goesOn) { $rest -replace '^[~-]|[^\w+=:./\\~-]', '`$0' } else { Get-Quoted $rest }
        }
        if (-not $about) { $about = $shown }
        [System.Management.Automation.CompletionResult]::new($rest, $shown, $type, $about)
    }

    function Get-Paths([string] $files) {
        # PowerShell leaves a `~` as it is in quotes or inside a word, so the folder is written out.
        [string] $typed = $word.Substring($kept.Length) -replace '^~(?:(?=[/\\])|\z)', $HOME.Replace('$', '$$')
        [string] $folder = $typed -replace '[^/\\]*\z'
        [string] $name = $typed.Substring($folder.Length)
        foreach ($item in Get-ChildItem -LiteralPath "$folder." -Force:([bool] $name) -ErrorAction Ignore) {
            if (-not $item.Name.StartsWith($name, 'OrdinalIgnoreCase')) { continue }
            [bool] $canRun = $item.UnixMode -match '[xs]' -or $item.Extension -in ($env:PATHEXT -split ';' -ne '')
            if ($item.PSIsContainer) {
                New-Result ($folder + $item.Name + $separator) ($item.Name + $separator) '' 'ProviderContainer'
            } elseif ($files -eq 'all' -or ($files -eq 'runnable' -and $canRun)) {
                New-Result ($folder + $item.Name) $item.Name '' 'ProviderItem'
            }
        }
    }

    # Before 7.3, an empty word is dropped on its way to a program, and so is a quote in a word.
    if ($PSNativeCommandArgumentPassing -in $null, 'Legacy') {
        $words = @(foreach ($each in $words) { if ($each) { $each -replace '(\\*)"', '$1$1\"' } else { '""' } })
    }
    # Only a word that is written in quotes reaches the program with its `*` and `~` as they are.
    [string] $call = (@($commandAst.GetCommandName(), '--complete-line') + $words | ForEach-Object { Get-Quoted $_ }) -join ' '
    [System.Text.Encoding] $encoding = [Console]::OutputEncoding
    [string[]] $answer = @()
    $status = $global:LASTEXITCODE
    try {
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $answer = @(& ([scriptblock]::Create("& $call")) 2>$null)
    } catch {
        return
    } finally {
        [Console]::OutputEncoding = $encoding
        $global:LASTEXITCODE = $status
    }

    [string] $files = 'all'
    $results = foreach ($entry in $answer) {
        [string[]] $fields = "$entry`t`t".Split("`t")
        switch -CaseSensitive ($fields[0]) {
            'keep' { $kept = $fields[1] }
            { $_ -cin 'word', 'part' } { New-Result $fields[1] $fields[1] $fields[2] 'ParameterValue' }
            'runnable' { $files = 'runnable' }
            'paths' { Get-Paths $files }
            'folders' { Get-Paths 'none' }
        }
    }
    # Given no result, PowerShell would offer paths. These leave the word as it is.
    if ($results) { $results } elseif ($start -eq $cursorPosition) { ' ' } else { "$($token.Text)" }
}
