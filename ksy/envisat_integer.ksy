meta:
  id: envisat_integer
  title: ENVISAT integer written as text
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  Blanks, a sign, digits and more blanks, filling the stream. All are optional,
  but a sign needs digits. A field of blanks is 0. Anything else is an error, as
  is a number of more than 15 digits, which JavaScript would round.

  A plain `.to_i` would differ by language: Java and Go reject leading blanks,
  and JavaScript reads `12x4` as 12. So the digits are found and checked first.
doc-ref: PO-RS-MDA-GS-2009, Annex A (Product Data Conventions)
-webide-representation: '{number:dec}'
-value-field: text
seq:
  - id: text
    size-eos: true
    type: str
    pad-right: 0x20
    valid:
      expr: _ == "" or is_valid
    doc: The field as written, less its trailing blanks.
instances:
  number:
    # Java narrows to 32 bits without the cast.
    value: >-
      (text == "" ? "0" : text.substring(leading_bytes.size - 1, text.length))
      .to_i.as<s8>
    if: is_valid
    doc: What the text says.
  leading_bytes:
    pos: 0
    type: u1
    repeat: until
    repeat-until: _ != 0x20
    if: text != ""
    doc: The leading blanks, and the character after them.
  digits:
    pos: >-
      leading_bytes.last == 0x2b or leading_bytes.last == 0x2d
      ? leading_bytes.size : leading_bytes.size - 1
    size-eos: true
    pad-right: 0x20
    if: text != ""
    doc: The field without its blanks and sign.
  is_valid:
    # Go evaluates both sides of `and` and `or`, but only one branch of `?`.
    value: >-
      text == "" ? true
      : digits.length == 0 ? false
      : digits.min < 0x30 or digits.max > 0x39 ? false
      : digits.length <= 15 ? true
      : text.substring(leading_bytes.size - 1, text.length - 15).to_i == 0
    doc: Whether the field is blank, or holds a number that fits.
