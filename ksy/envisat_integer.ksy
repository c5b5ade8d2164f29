meta:
  id: envisat_integer
  title: ENVISAT integer written as text
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  Blanks, a sign, digits and more blanks, filling the stream. All are optional,
  but a sign needs digits. A field of blanks is 0. Anything else is an error, as
  is a number of more than 18 digits.

  A plain `.to_i` would differ by language. Java, Go and Rust reject leading
  blanks, JavaScript reads `12x4` as 12, and Rust parses only 32 bits. So the
  digits are found and checked first, and converted nine at a time. JavaScript
  rounds values beyond 53 bits.
doc-ref: PO-RS-MDA-GS-2009, Annex A (Product Data Conventions)
-webide-representation: '{number:dec}'
-value-field: text
seq:
  - id: text
    size-eos: true
    type: str
    pad-right: 0x20
    valid:
      expr: _ == "" or is_number
    doc: The field as written, less its trailing blanks.
instances:
  number:
    # Rust: `.to_i` compiles only on a temporary. Java: casts keep 64 bits.
    value: >-
      text == "" ? 0 : (lead.last == 0x2d ? -1 : 1) * (
        ("" + padded.substring(padded.length - 18, padded.length - 9))
          .to_i.as<s8> * 1000000000
        + ("" + padded.substring(padded.length - 9, padded.length)).to_i.as<s8>
      )
    doc: What the text says.
  lead:
    pos: 0
    type: u1
    repeat: until
    repeat-until: _ != 0x20
    if: text != ""
    doc: The leading blanks, and the character after them.
  ofs_digits:
    value: 'lead.last == 0x2b or lead.last == 0x2d ? lead.size : lead.size - 1'
    if: text != ""
    doc: Place of the first digit.
  digits:
    pos: ofs_digits
    size-eos: true
    pad-right: 0x20
    if: text != ""
    doc: The field without its blanks and sign.
  padded:
    value: >-
      "000000000000000000000"
      + (text == "" ? "" : text.substring(ofs_digits, text.length))
    doc: The digits, with zeros in front.
  is_number:
    value: >-
      text != "" and digits.length > 0
      and digits.min >= 0x30 and digits.max <= 0x39
      and padded.substring(padded.length - 21, padded.length - 18) == "000"
    doc: Whether the field holds a number that fits.
