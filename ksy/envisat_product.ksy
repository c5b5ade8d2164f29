meta:
  id: envisat_product
  title: ENVISAT product, with the records of the DORIS instrument
  file-extension: N1
  license: MIT
  ks-version: '0.11'
  imports:
    - doris_attitude
    - doris_characterization
    - doris_level1b_sph
    - doris_macromodels
    - doris_models
    - doris_observation
    - doris_packet
    - doris_station
    - envisat_auxiliary_sph
    - envisat_dsd
    - envisat_level0_sph
    - envisat_mph
    - envisat_record_kind
    - envisat_state_vector
  encoding: ISO-8859-1
doc: |
  Opens any product in the framing of ESA's ENVISAT mission: a main product
  header (MPH), a specific one (SPH) that ends in data set descriptors (DSDs),
  and the data sets. A data set is read only when asked for, so a file cut after
  its headers still shows them. DORIS and orbit data sets give `records`; all
  others give `data`, as bytes.

  Numbers written as text stay text, except for the offsets, sizes and counts
  that the framing needs. Each field's `-form`, `-unit`, `-scale` and `-enum`
  say how to convert it. Text is ASCII, read as ISO-8859-1 so that a stray byte
  is no error.
doc-ref:
  - PO-RS-MDA-GS-2009, Volume 5 (Product Structures)
  - PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B
-webide-representation: '{mph.product.value}'
-utc-picture: DD-MMM-YYYY hh:mm:ss.uuuuuu
-products:
  DOR_VOR_AX:
    title: Precise orbit
    sph: auxiliary
    records:
      - state_vector
    checked: Real files
  DOR_POR_AX:
    title: Preliminary orbit
    sph: auxiliary
    records:
      - state_vector
    checked: Real files
  AUX_FRO_AX:
    title: Restituted orbit of flight operations
    sph: auxiliary
    records:
      - state_vector
    checked: No real file; the record is that of the DORIS orbits
  AUX_FPO_AX:
    title: Predicted orbit of flight operations
    sph: auxiliary
    records:
      - state_vector
    checked: No real file; the record is that of the DORIS orbits
  DOR_DOP_1P:
    title: Level 1B Doppler
    sph: level1b
    records:
      - observation
      - observation_line
    checked: No real file; columns 1 to 96 with real exchange-format lines
  DOR_CON_AX:
    title: Processor configuration
    sph: auxiliary
    records:
      - models
      - macromodels
      - attitude
      - station
    checked: No real file; the specification alone
  DOR_INS_AX:
    title: Instrument characterization
    sph: auxiliary
    records:
      - characterization
    checked: No real file; the specification alone
  DOR_DOP_0P:
    title: Level 0 Doppler
    sph: level0
    records:
      - doppler_packet
    checked: A real file
  DOR_NAV_0P:
    title: Level 0 Navigator
    sph: level0
    records:
      - navigator_packet
    checked: No real file; all but the block size is as in DOR_DOP_0P
seq:
  - id: mph
    type: envisat_mph
    valid:
      # Java and Go allocate a field before they find that the file is shorter.
      expr: >-
        _.num_dsds.value.number >= 0
        and _.num_dsds.value.number * 280 <= _.len_sph.value.number
        and _.len_sph.value.number <= _io.size
        and (_.len_dsd.value.number == 280 or _.num_dsds.value.number == 0)
    doc: The header that all products share.
  - id: sph_key
    type: sph_selector(mph.product_id, len_sph)
    doc: What `sph_kind` depends on. It takes no bytes.
  - id: sph
    size: len_sph
    type:
      switch-on: sph_kind
      cases:
        sph_layout::auxiliary: envisat_auxiliary_sph
        sph_layout::level1b: doris_level1b_sph
        sph_layout::level0: envisat_level0_sph
        _: other_sph
    doc: The header of this kind of product, up to its DSDs.
  - id: data_sets
    size: mph.len_dsd.value.number
    type: data_set
    repeat: expr
    repeat-expr: mph.num_dsds.value.number
    doc: One for each DSD, spare ones included.
instances:
  len_sph:
    value: >-
      (mph.len_sph.value.number
      - mph.num_dsds.value.number * mph.len_dsd.value.number).as<s8>
    doc: Size of the SPH without its DSDs.
  sph_kind:
    # Reversed, since Go counts a `substring` in bytes of UTF-8.
    value: >-
      sph_key.product_id == "DOR_DOP_1P" and sph_key.len_sph == 98
        ? sph_layout::level1b
      : (sph_key.product_id == "DOR_DOP_0P"
        or sph_key.product_id == "DOR_NAV_0P") and sph_key.len_sph == 836
        ? sph_layout::level0
      : sph_key.len_sph == 98 and sph_key.product_id.length == 10
        and sph_key.product_id.reverse.substring(0, 3) == "XA_"
        ? sph_layout::auxiliary
      : sph_layout::other
    doc: Which SPH the product id and the size point to.
types:
  sph_selector:
    doc: |
      Holds two instances as plain fields, since Go cannot compile an enum that
      uses other instances.
    doc-ref: Volume 5, specific product header
    -webide-representation: '{product_id}, {len_sph:dec} bytes'
    params:
      - id: product_id
        type: str
        doc: First ten characters of PRODUCT.
      - id: len_sph
        type: s8
        doc: Size of the SPH without its DSDs.
  other_sph:
    doc: The SPH of a product that these grammars do not describe.
    doc-ref: Volume 5, specific product header
    -webide-representation: '{num_lines:dec} lines'
    seq:
      - id: lines
        type: str
        terminator: 0x0a
        repeat: eos
        doc: Each is `KEYWORD=value`, or blank.
    instances:
      num_lines:
        value: lines.size
        doc: How many there are, blank ones included.
  data_set:
    doc: A DSD with the data that it points to, or a spare DSD.
    doc-ref: Volume 5, data set descriptor
    -webide-representation: '{dsd}{spare}'
    seq:
      - id: dsd
        type: envisat_dsd
        if: not is_spare
        doc: Name and place of the data.
      - id: spare
        type: spare_dsd
        if: is_spare
        doc: It can stand anywhere in the list.
    # Go evaluates both sides of `and`, but only one branch of `?`.
    instances:
      records:
        value: body.records
        if: has_records
        -webide-parse-mode: lazy
        doc: The data set, if its record type is known.
      data:
        value: body.data
        if: has_data and not has_records
        -webide-parse-mode: lazy
        doc: The data set, if its record type is not known.
      body:
        io: _root._io
        # Languages differ on a seek outside the file; the body rejects 0.
        pos: >-
          dsd.ofs_data.value.number >= 0
          and dsd.ofs_data.value.number <= _root._io.size
          ? dsd.ofs_data.value.number : 0.as<s8>
        type: data_set_body
        if: has_data
        -webide-parse-mode: eager
        doc: What `records` and `data` come from.
      record_kind:
        type: >-
          envisat_record_kind(_root.mph.product_id, dsd.name.value,
          dsd.len_record.value.number)
        if: has_data
        -webide-parse-mode: eager
        doc: Which record type applies.
      has_records:
        value: >-
          has_data ? record_kind.kind != envisat_record_kind::record::other
          : false
        doc: Whether the data set is in this file, and of a known record type.
      has_data:
        value: >-
          is_spare ? false
          : not dsd.is_reference and dsd.len_data.value.number != 0
        doc: Whether any bytes of this file belong to the data set.
      is_spare:
        value: first_byte == 0x20
        doc: Whether this DSD only keeps a place free.
      first_byte:
        pos: 0
        type: u1
        doc: The `D` of DS_NAME, or a blank.
  spare_dsd:
    doc: A DSD kept free for later use.
    doc-ref: Volume 5, data set descriptor
    -webide-representation: spare
    seq:
      - id: blanks
        size-eos: true
        valid:
          expr: _.max <= 0x20
        doc: 279 blanks and a newline.
  data_set_body:
    doc: |
      The bytes that a DSD points to. They have a type of their own so that they
      are kept only if read whole: a repeated instance that fails would give the
      records before the damage, and no error, when asked again.
    doc-ref: Volume 5, data set structure
    -webide-representation: '{_parent.dsd.len_data} bytes from byte {_parent.dsd.ofs_data}'
    # Go cannot compile a `valid` that does not use `_`.
    seq:
      - id: offset_check
        size: 0
        valid:
          expr: _.length == 0 and _io.pos >= 1247 + _root.mph.len_sph.value.number
        doc: Fails unless DS_OFFSET is after the headers, and in the file.
      - id: size_check
        size: 0
        valid:
          # Java and Go allocate `data` before they find the file shorter.
          expr: >-
            _.length == 0 and len_data > 0 and (_parent.has_records
              ? len_data == num_records * _parent.dsd.len_record.value.number
              : len_data <= _io.size - _io.pos)
        doc: Fails unless `records` fill DS_SIZE, or the file holds all `data`.
      - id: records
        type:
          switch-on: _parent.record_kind.kind
          cases:
            envisat_record_kind::record::state_vector: envisat_state_vector
            envisat_record_kind::record::observation: doris_observation(false)
            envisat_record_kind::record::observation_line: doris_observation(true)
            envisat_record_kind::record::models: doris_models
            envisat_record_kind::record::macromodels: doris_macromodels
            envisat_record_kind::record::attitude: doris_attitude
            envisat_record_kind::record::station: doris_station
            envisat_record_kind::record::characterization: doris_characterization
            envisat_record_kind::record::doppler_packet: doris_packet(20, 64)
            envisat_record_kind::record::navigator_packet: doris_packet(40, 32)
        repeat: expr
        repeat-expr: num_records
        if: _parent.has_records
        doc: The data set, if its record type is known.
      - id: data
        size: len_data
        if: not _parent.has_records
        doc: The data set, if its record type is not known.
    instances:
      len_data:
        value: _parent.dsd.len_data.value.number
        doc: DS_SIZE.
      num_records:
        value: _parent.dsd.num_records.value.number
        doc: NUM_DSR.
enums:
  sph_layout:
    0: other
    1: auxiliary
    2: level1b
    3: level0
