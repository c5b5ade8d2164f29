meta:
  id: envisat_quoted_line
  title: ENVISAT header line with a text or a time
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: A line `KEYWORD="value"`. The value is padded with blanks.
doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
-webide-representation: '{value}'
-value-field: value
params:
  - id: keyword
    type: str
    doc: What the line must begin with.
  - id: len_value
    type: u1
    doc: Width between the quotes.
seq:
  - id: opening
    size: keyword.length + 2
    type: str
    valid: keyword + '="'
  - id: value
    size: len_value
    type: str
    pad-right: 0x20
    doc: The text, less its trailing blanks.
  - id: closing
    contents: "\"\n"
