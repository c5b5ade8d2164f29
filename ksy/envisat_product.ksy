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
      mph.len_sph.value.number
      - mph.num_dsds.value.number * mph.len_dsd.value.number
    doc: Size of the SPH without its DSDs.
  sph_kind:
    value: >-
      mph.product_id == "DOR_DOP_1P" and len_sph == 98
        ? sph_layout::level1b
      : (mph.product_id == "DOR_DOP_0P" or mph.product_id == "DOR_NAV_0P")
        and len_sph == 836
        ? sph_layout::level0
      : len_sph == 98 and mph.product_id.length == 10
        and mph.product_id.substring(7, 10) == "_AX"
        ? sph_layout::auxiliary
      : sph_layout::other
    doc: Which SPH the product id and the size point to.
types:
  other_sph:
    doc: The SPH of a product that these grammars do not describe.
    doc-ref: Volume 5, specific product header
    -webide-representation: '{lines}'
    seq:
      - id: lines
        type: str
        terminator: 0x0a
        repeat: eos
        doc: Each is `KEYWORD=value`, or blank.
  data_set:
    doc: A DSD with the data that it points to, or a spare DSD.
    doc-ref: Volume 5, data set descriptor
    -webide-representation: '{dsd}'
    seq:
      - id: dsd
        type: envisat_dsd
        if: not is_spare
        doc: Name and place of the data.
      - id: spare
        size-eos: true
        valid:
          expr: _.max <= 0x20
        if: is_spare
        doc: 279 blanks and a newline. It can stand anywhere in the list.
    instances:
      records:
        io: _root._io
        pos: dsd.ofs_data.value.number
        type:
          switch-on: record_kind.kind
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
        repeat-expr: dsd.num_records.value.number
        if: has_data and record_kind.kind != envisat_record_kind::record::unknown
        doc: The data set, if its record type is known.
      data:
        io: _root._io
        pos: dsd.ofs_data.value.number
        size: dsd.len_data.value.number
        if: has_data and record_kind.kind == envisat_record_kind::record::unknown
        doc: The data set, if its record type is not known.
      record_kind:
        type: >-
          envisat_record_kind(_root.mph.product_id, dsd.name.value,
          dsd.len_record.value.number)
        valid:
          expr: >-
            _.kind == envisat_record_kind::record::unknown
            or dsd.len_data.value.number
            == dsd.num_records.value.number * dsd.len_record.value.number
        if: has_data
        doc: Which record type applies. Its records must fill the data set.
      has_data:
        value: >-
          not is_spare and not dsd.is_reference
          and dsd.len_data.value.number != 0
        doc: Whether any bytes of this file belong to the data set.
      is_spare:
        value: first_byte == 0x20
        doc: Whether this DSD only keeps a place free.
      first_byte:
        pos: 0
        type: u1
        doc: The `D` of DS_NAME, or a blank.
enums:
  sph_layout:
    0: other
    1: auxiliary
    2: level1b
    3: level0
