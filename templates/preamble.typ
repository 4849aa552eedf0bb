<# Replace this file to change the fonts or margins, or to add a running head or a crest. #>
