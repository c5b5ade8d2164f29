# Joined from ksy/ by `make generate`. Change those files, not this one.
meta:
  id: envisat_product
  title: ENVISAT product, with the records of the DORIS instrument
  file-extension: N1
  license: MIT
  ks-version: '0.11'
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
  doris_attitude:
    meta:
      encoding: ISO-8859-1
    doc: |
      63 bytes of DOR_CON_AX for each period in one attitude mode.

      The specification gives neither the epoch nor the time scale of its Julian
      days. They are taken to be CNES days, counted from 1950-01-01.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.3-1
    -webide-representation: '{mode}, day {start_day} to {stop_day}'
    -table: attitude
    -times:
      - id: start_time
        form: cnes_day
        from:
          - start_day
          - start_second
        before: start_day
        doc: When the mode begins, in an unknown time scale.
      - id: stop_time
        form: cnes_day
        from:
          - stop_day
          - stop_second
        before: stop_day
        doc: When the mode ends, in an unknown time scale.
    seq:
      - id: start_day
        size: 6
        type: str
        -form: integer
        -unit: day
        doc: Julian day on which the mode begins.
      - id: start_second
        size: 15
        type: str
        -form: float
        -unit: s
        doc: Time since that day's midnight.
      - id: stop_day
        size: 6
        type: str
        -form: integer
        -unit: day
        doc: Julian day on which the mode ends.
      - id: stop_second
        size: 15
        type: str
        -form: float
        -unit: s
        doc: Time since that day's midnight.
      - id: mode
        size: 20
        type: str
        pad-right: 0x20
        -form: text
        doc: Name of the attitude law.
      - id: newline
        contents: "\n"
  doris_characterization:
    meta:
      encoding: ISO-8859-1
    doc: |
      The data set of DOR_INS_AX: 19 values, one to a line. It has 304 bytes, as the
      specification's field table and file size agree; its text says 340.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.2.1.1-1
    -webide-representation: 'oscillator {oscillator_frequency} Hz'
    -table: characterization
    seq:
      - id: ratio_2ghz
        size: 15
        type: str
        -form: float
        -unit: '1'
        doc: On-board multiplier from the oscillator to 2 GHz.
      - id: newline1
        contents: "\n"
      - id: ratio_400mhz
        size: 15
        type: str
        -form: float
        -unit: '1'
        doc: On-board multiplier from the oscillator to 400 MHz.
      - id: newline2
        contents: "\n"
      - id: oscillator_frequency
        size: 15
        type: str
        -form: float
        -unit: Hz
        doc: Nominal frequency of the on-board oscillator.
      - id: newline3
        contents: "\n"
      - id: beacon_a_height_2ghz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          Height of the 2 GHz phase centre above the reference point, for a beacon
          whose code ends in A.
      - id: newline4
        contents: "\n"
      - id: beacon_a_height_400mhz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          Height of the 400 MHz phase centre above the reference point, for a beacon
          whose code ends in A.
      - id: newline5
        contents: "\n"
      - id: beacon_b_height_2ghz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          Height of the 2 GHz phase centre above the reference point, for a beacon
          whose code ends in B.
      - id: newline6
        contents: "\n"
      - id: beacon_b_height_400mhz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          Height of the 400 MHz phase centre above the reference point, for a beacon
          whose code ends in B.
      - id: newline7
        contents: "\n"
      - id: phase_center_x_2ghz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the on-board antenna's reference point to its 2 GHz phase centre,
          along the platform's X.
      - id: newline8
        contents: "\n"
      - id: phase_center_x_400mhz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the on-board antenna's reference point to its 400 MHz phase centre,
          along the platform's X.
      - id: newline9
        contents: "\n"
      - id: phase_center_y_2ghz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the on-board antenna's reference point to its 2 GHz phase centre,
          along the platform's Y.
      - id: newline10
        contents: "\n"
      - id: phase_center_y_400mhz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the on-board antenna's reference point to its 400 MHz phase centre,
          along the platform's Y.
      - id: newline11
        contents: "\n"
      - id: phase_center_z_2ghz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the on-board antenna's reference point to its 2 GHz phase centre,
          along the platform's Z.
      - id: newline12
        contents: "\n"
      - id: phase_center_z_400mhz
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the on-board antenna's reference point to its 400 MHz phase centre,
          along the platform's Z.
      - id: newline13
        contents: "\n"
      - id: antenna_x
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the initial centre of mass to the antenna's reference point, along
          the platform's X.
      - id: newline14
        contents: "\n"
      - id: antenna_y
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the initial centre of mass to the antenna's reference point, along
          the platform's Y.
      - id: newline15
        contents: "\n"
      - id: antenna_z
        size: 15
        type: str
        -form: float
        -unit: m
        doc: |
          From the initial centre of mass to the antenna's reference point, along
          the platform's Z.
      - id: newline16
        contents: "\n"
      - id: center_of_mass_shift_x
        size: 15
        type: str
        -form: float
        -unit: m
        doc: How far the centre of mass has moved along the platform's X.
      - id: newline17
        contents: "\n"
      - id: center_of_mass_shift_y
        size: 15
        type: str
        -form: float
        -unit: m
        doc: How far the centre of mass has moved along the platform's Y.
      - id: newline18
        contents: "\n"
      - id: center_of_mass_shift_z
        size: 15
        type: str
        -form: float
        -unit: m
        doc: How far the centre of mass has moved along the platform's Z.
      - id: newline19
        contents: "\n"
  doris_level1b_sph:
    doc: The 98 bytes between the MPH and the three DSDs of DOR_DOP_1P.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1-1
    -webide-representation: '{sph_descriptor.value}'
    seq:
      - id: sph_descriptor
        type: 'envisat_quoted_line("SPH_DESCRIPTOR", 28)'
        -form: text
        doc: Specified as `DORIS_LEVEL_1B_PRODUCT`.
      - id: spare1
        type: envisat_spare_line(51)
  doris_macromodels:
    meta:
      encoding: ISO-8859-1
    doc: |
      The 396 bytes of DOR_CON_AX that describe the satellite as four flat plates,
      for radiation pressure. As a table, each plate is one row.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.2-1
    -webide-representation: 'areas {side_1.area} {side_2.area} {side_3.area} {solar_array.area}'
    -table: macromodels
    -row-label:
      id: surface
      doc: Which plate the row describes.
    seq:
      - id: side_1
        type: plate
        doc: First adjusted surface of the satellite's body.
      - id: side_2
        type: plate
        doc: Second adjusted surface of the satellite's body.
      - id: side_3
        type: plate
        doc: Third adjusted surface of the satellite's body.
      - id: solar_array
        type: plate
        doc: Surface of the solar panel.
    types:
      plate:
        doc: One surface, with the optical and thermal values of its two faces.
        doc-ref: Volume 9, table 9.6.1.1.2-1, fields 1 to 7
        -webide-representation: '{area} m2'
        seq:
          - id: area
            size: 8
            type: str
            -form: decimal
            -decimals: 3
            -unit: m2
            doc: Size of the plate.
          - id: newline1
            contents: "\n"
          - id: front_visible_specular
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Specular re-emission coefficient of the front, in visible light.
          - id: front_visible_diffuse
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Diffuse re-emission coefficient of the front, in visible light.
          - id: front_infrared_specular
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Specular re-emission coefficient of the front, in infrared.
          - id: front_infrared_diffuse
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Diffuse re-emission coefficient of the front, in infrared.
          - id: front_temperature_min
            size: 8
            type: str
            -form: decimal
            -decimals: 3
            -unit: K
            doc: Lowest temperature of the front.
          - id: front_temperature_max
            size: 8
            type: str
            -form: decimal
            -decimals: 3
            -unit: K
            doc: Highest temperature of the front.
          - id: newline2
            contents: "\n"
          - id: back_visible_specular
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Specular re-emission coefficient of the back, in visible light.
          - id: back_visible_diffuse
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Diffuse re-emission coefficient of the back, in visible light.
          - id: back_infrared_specular
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Specular re-emission coefficient of the back, in infrared.
          - id: back_infrared_diffuse
            size: 7
            type: str
            -form: decimal
            -decimals: 4
            -unit: '1'
            doc: Diffuse re-emission coefficient of the back, in infrared.
          - id: back_temperature_min
            size: 8
            type: str
            -form: decimal
            -decimals: 3
            -unit: K
            doc: Lowest temperature of the back.
          - id: back_temperature_max
            size: 8
            type: str
            -form: decimal
            -decimals: 3
            -unit: K
            doc: Highest temperature of the back.
          - id: newline3
            contents: "\n"
  doris_models:
    meta:
      encoding: ISO-8859-1
    doc: The 31 bytes of DOR_CON_AX that name the models used in processing.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.1-1
    -webide-representation: '{potential_model}, {ocean_tide_model}, {atmosphere_model}'
    -table: models
    seq:
      - id: potential_model
        size: 10
        type: str
        pad-right: 0x20
        -form: text
        doc: Name of the gravity field (geoid).
      - id: ocean_tide_model
        size: 10
        type: str
        pad-right: 0x20
        -form: text
        doc: Name of the model of the tides.
      - id: atmosphere_model
        size: 10
        type: str
        pad-right: 0x20
        -form: text
        doc: Name of the model of the atmosphere.
      - id: newline
        contents: "\n"
  doris_observation:
    meta:
      encoding: ISO-8859-1
    doc: |
      One record of DOR_DOP_1P: 97 characters, of which the first 96 follow the
      DORIS exchange format. The specification lists no newline, so three framings
      are read: 97 bytes; 98 that end in a newline; and 97 whose last byte is a
      newline in place of the UT number.

      The specification gives no code values. Those below are the exchange format's.

      The corrected range rate is `range_rate`, plus `center_of_mass_correction`,
      plus each of the two other corrections whose flag is 1.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1.7.1-1
    -webide-representation: '{tag}: {station} {range_rate} um/s'
    -table: observations
    -times:
      - id: time
        form: utc_of_tag
        from:
          - time_tag
          - time_scale
        before: satellite
        doc: |
          Start of the count interval, in UTC. Missing unless the tag is in UTC, TAI
          or GPS time.
      - id: time_tag
        form: day_of_year
        from:
          - tag.year
          - tag.day_of_year
          - tag.second_of_day
          - tag.microsecond
        before: satellite
        doc: Start of the count interval as written, in the scale `time_scale`.
    params:
      - id: has_newline
        type: bool
        doc: Whether a newline follows the 97 characters.
    seq:
      - id: satellite
        size: 7
        type: str
        pad-right: 0x20
        -form: text
        doc: A name such as `ENVIS1`, or the COSPAR number `0200901`.
      - id: measurement_type
        size: 2
        type: str
        -form: integer
        -enum: tracking_system
        doc: Tracking system that measured.
      - id: time_reference
        size: 1
        type: str
        -form: integer
        -enum: tagged_event
        doc: Event that the tag dates (Time System Indicator).
      - id: time_scale
        size: 1
        type: str
        -form: integer
        -enum: tag_scale
        doc: Scale of the tag (Type Time). Real data are in TAI.
      - id: station
        size: 5
        type: str
        pad-right: 0x20
        -form: text
        doc: |
          Code of the beacon: four letters, the last for its antenna type.
      - id: tag
        type: day_time
        doc: Start of the count interval.
      - id: ionosphere_flag
        size: 1
        type: str
        -form: integer
        -enum: correction_state
        doc: Whether `range_rate` includes `ionosphere_correction`.
      - id: troposphere_flag
        size: 1
        type: str
        -form: integer
        -enum: correction_state
        doc: Whether `range_rate` includes `troposphere_correction`.
      - id: edit_flag
        size: 1
        type: str
        -form: integer
        -enum: edit_state
        doc: Whether the point was kept. Any value but 0 rejects it.
      - id: count_interval
        size: 10
        type: str
        -form: integer
        -unit: s
        -scale: 1.0e-7
        doc: Time over which the Doppler cycles were counted.
      - id: range_rate
        size: 11
        type: str
        -form: integer
        -unit: m s-1
        -scale: 1.0e-6
        doc: |
          Mean rate of change of the range over the interval, at 2 GHz; positive
          when the satellite recedes. As written, it exceeds 32 bits.
      - id: pressure
        size: 4
        type: str
        -form: integer
        -unit: hPa
        doc: Air pressure at the beacon.
      - id: temperature
        size: 3
        type: str
        -form: integer
        -unit: K
        doc: Air temperature at the beacon.
      - id: humidity
        size: 3
        type: str
        -form: integer
        -unit: '%'
        doc: Relative humidity at the beacon.
      - id: range_rate_sigma
        size: 6
        type: str
        -form: integer
        -unit: m s-1
        -scale: 1.0e-6
        doc: Standard deviation of the observation.
      - id: ionosphere_correction
        size: 8
        type: str
        -form: integer
        -unit: m s-1
        -scale: 1.0e-6
        doc: To add to `range_rate` if `ionosphere_flag` is 1.
      - id: troposphere_correction
        size: 7
        type: str
        -form: integer
        -unit: m s-1
        -scale: 1.0e-6
        doc: To add to `range_rate` if `troposphere_flag` is 1.
      - id: meteo_source
        size: 1
        type: str
        -form: integer
        -unit: '1'
        doc: |
          Source type of the weather values (column 88). Its codes are not
          published. Exchange format 2 has the beacon type here.
      - id: meteo_origin
        size: 1
        type: str
        -form: integer
        -unit: '1'
        doc: |
          Origin of the weather values (column 89). Its codes are not published.
          Exchange format 2 adds up what was modelled: 1 pressure, 3 temperature, 5
          humidity.
      - id: beacon_type
        size: 1
        type: str
        -form: integer
        -unit: '1'
        doc: |
          Function of the beacon (column 90). Its codes are not published. Exchange
          format 2 has the receiver channel here.
      - id: center_of_mass_correction
        size: 6
        type: str
        -form: integer
        -unit: m s-1
        -scale: 1.0e-6
        doc: |
          To add to `range_rate`, always: it covers satellite and beacon.
      - id: ut_number
        size: 1
        type: str
        -form: integer
        -unit: '1'
        -absent:
          text: "\n"
          warning: >-
            the records end in a newline, like lines of the DORIS exchange format:
            they have no UT number, and columns 88 to 90 (meteo_source,
            meteo_origin, beacon_type) may be in that format's order (beacon type,
            meteo source, receiver channel)
        doc: |
          Probably the receiver channel (unite de traitement). Missing where the
          record ends in a newline here.
      - id: newline
        contents: "\n"
        if: has_newline
    types:
      day_time:
        doc: A time as a day of the year and a second of that day.
        doc-ref: Volume 9, table 9.4.1.7.1-1, fields 6 to 9
        -webide-representation: 'year {year} day {day_of_year}, {second_of_day} s'
        seq:
          - id: year
            size: 2
            type: str
            -form: integer
            -unit: '1'
            doc: Last two digits; 90 to 99 are in the 1900s.
          - id: day_of_year
            size: 3
            type: str
            -form: integer
            -unit: '1'
            doc: Counted from 1.
          - id: second_of_day
            size: 5
            type: str
            -form: integer
            -unit: s
            doc: Whole seconds since midnight.
          - id: microsecond
            size: 6
            type: str
            -form: integer
            -unit: us
            doc: Fraction of the second; leading blanks are zeros.
    enums:
      tracking_system:
        34:
          id: usb_doppler
          doc: Unified S-band Doppler.
        38:
          id: tranet_doppler
          doc: Tranet Doppler.
        39:
          id: doris_doppler
          doc: Sent from the ground, counted on board.
      tagged_event:
        0:
          id: ground_reception
          doc: The signal reaches the ground.
        1:
          id: satellite_transmission
          doc: The signal leaves the satellite.
        2:
          id: ground_transmission
          doc: The signal leaves the ground.
        3:
          id: satellite_reception
          doc: The signal reaches the satellite.
      tag_scale:
        0:
          id: ut0
          doc: Universal Time as observed.
        1:
          id: ut1
          doc: UT0 freed of polar motion.
        2:
          id: ut2
          doc: UT1 freed of seasonal changes.
        3:
          id: utc_usno
          doc: UTC of the US Naval Observatory.
        4:
          id: a1_usno
          doc: Atomic time A.1 of the US Naval Observatory.
        5:
          id: tai
          doc: International Atomic Time.
        6:
          id: a_s_smithsonian
          doc: Atomic time A-S of the Smithsonian.
        7:
          id: utc_bih
          doc: UTC of the Bureau International de l'Heure.
        8:
          id: gps
          doc: GPS time.
        9:
          id: station_time
          doc: Needs a correction for each station.
      correction_state:
        0:
          id: applied
          doc: Already part of the range rate.
        1:
          id: not_applied
          doc: Still to be added.
      edit_state:
        0:
          id: good
          doc: Kept.
        1:
          id: rejected_in_preprocessing
          doc: Dropped before the orbit fit.
        2:
          id: rejected_in_postprocessing
          doc: Dropped after the orbit fit.
        3:
          id: rejected_code_3
          doc: Perhaps for a Doppler shift near zero; unconfirmed.
        4:
          id: rejected_code_4
          doc: Perhaps for a beacon that was restarting; unconfirmed.
  doris_packet:
    meta:
      endian: be
      bit-endian: be
    doc: |
      One record of DOR_DOP_0P or DOR_NAV_0P, 1332 bytes: the ground segment's
      annotation, and the packet as the instrument sent it. What the blocks hold is
      not published.
    doc-ref: PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), annotated source packet
    -webide-representation: '{annotation.sensing_time}: {primary_header}'
    -table: packets
    -times:
      - id: time
        form: mjd2000
        from:
          - annotation.sensing_time.day
          - annotation.sensing_time.second
          - annotation.sensing_time.microsecond
        before: isp_length
        doc: When the packet was measured, in UTC.
      - id: reception_time
        form: mjd2000
        from:
          - annotation.reception_time.day
          - annotation.reception_time.second
          - annotation.reception_time.microsecond
        before: isp_length
        doc: When the ground station received it, in UTC.
    params:
      - id: num_blocks
        type: u1
        doc: 20 in Doppler packets, 40 in Navigator packets.
      - id: len_blocks
        type: u1
        doc: Size of each, 64 in Doppler packets and 32 in Navigator packets.
    seq:
      - id: annotation
        type: ground_annotation
        doc: Added on the ground.
      - id: primary_header
        type: ccsds_header
        doc: Start of the packet itself.
      - id: data_field_header
        type: instrument_header
        doc: State of the instrument.
      - id: blocks
        size: len_blocks
        repeat: expr
        repeat-expr: num_blocks
        -form: bytes
        doc: Measurements, undecoded.
      - id: checksum
        type: u2
        -unit: '1'
        doc: |
          XOR of the packet's earlier 16-bit words, from its primary header on. This
          is confirmed for Doppler packets only.
    types:
      ground_annotation:
        doc: Time stamp, and the header written by the front-end processor.
        doc-ref: Volume 6, annotation
        -webide-representation: '{sensing_time}'
        seq:
          - id: sensing_time
            type: mjd2000
            doc: When the packet was measured.
          - id: reception_time
            type: mjd2000
            doc: When the ground station received it.
          - id: isp_length
            type: u2
            -unit: byte
            doc: Size of the packet minus 7, as the ground station saw it.
          - id: crc_errors
            type: u2
            -unit: '1'
            doc: Transfer frames of this packet that failed their CRC.
          - id: rs_corrections
            type: u2
            -unit: '1'
            doc: Transfer frames mended by Reed-Solomon decoding.
          - id: spare
            size: 2
      mjd2000:
        doc: A time in UTC.
        doc-ref: Volume 5, MJD 2000 time format
        -webide-representation: 'MJD2000 day {day:dec}, {second:dec} s'
        seq:
          - id: day
            type: s4
            -unit: day
            doc: Counted from 2000-01-01.
          - id: second
            type: u4
            -unit: s
            doc: Whole seconds since midnight.
          - id: microsecond
            type: u4
            -unit: us
            doc: Fraction of the second.
      ccsds_header:
        doc: Primary header of a CCSDS space packet.
        doc-ref: Volume 6, packet header
        -webide-representation: 'APID {apid:dec} #{sequence_count:dec}'
        seq:
          - id: version
            type: b3
            -unit: '1'
            doc: Version of the packet format.
          - id: packet_type
            type: b1
            -unit: '1'
            doc: Clear for telemetry, set for a command.
          - id: has_data_field_header
            type: b1
            -unit: '1'
            doc: Set if a secondary header follows.
          - id: apid
            type: b11
            -unit: '1'
            doc: Application process id; 1301 for Doppler packets.
          - id: segmentation
            type: b2
            -unit: '1'
            doc: Place in a group of packets; 3 if it stands alone.
          - id: sequence_count
            type: b14
            -unit: '1'
            doc: Rises by one with each packet, and wraps to 0.
          - id: packet_length
            type: u2
            -unit: byte
            doc: Size of the packet minus 7, as the instrument gave it.
        instances:
          virtual_channel:
            value: apid >> 5
            doc: Upper six bits of `apid`.
          operating_mode:
            value: apid & 0x1f
            doc: Lower five bits of `apid`.
      instrument_header:
        doc: Secondary header of a DORIS packet.
        doc-ref: Volume 6, data field header
        -webide-representation: 'mode {instrument_mode:dec}, {block_count:dec} blocks'
        seq:
          - id: header_length
            type: u2
            -unit: byte
            doc: Size of this header.
          - id: instrument_mode
            type: u2
            -unit: '1'
            doc: Operating mode; 21 in real Doppler packets.
          - id: onboard_time
            type: u4
            -unit: s
            -scale: 0.00390625
            doc: |
              Clock of the instrument control unit, in ticks of 1/256 s. The MPH
              ties the ticks to UTC.
          - id: redundancy_vector
            type: u2
            -unit: '1'
            doc: Which of the redundant units are in use.
          - id: block_count
            type: u2
            -unit: '1'
            doc: Number of data blocks that the packet declares.
  doris_station:
    meta:
      encoding: ISO-8859-1
    doc: |
      319 bytes of DOR_CON_AX for each beacon: who it is, where it stands and how it
      moves. A record is in force from its start until the next record of the same
      station.

      The specification gives neither the epoch nor the time scale of its Julian
      days. They are taken to be CNES days, counted from 1950-01-01.
    doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.4-1
    -webide-representation: '{station} from day {start_day}'
    -table: stations
    -times:
      - id: start_time
        form: cnes_day
        from:
          - start_day
          - start_second
        before: start_day
        doc: When the record comes into force, in an unknown time scale.
      - id: reference_time
        form: cnes_day
        from:
          - reference_day
          - reference_second
        before: reference_day
        doc: Epoch of the position, in an unknown time scale.
    seq:
      - id: station
        size: 6
        type: str
        pad-right: 0x20
        -form: text
        doc: Code of the beacon. Its last letter is the antenna type, A or B.
      - id: beacon_number
        size: 3
        type: str
        pad-right: 0x20
        -form: text
        doc: Number that identifies the beacon, kept as written.
      - id: domes_site
        size: 5
        type: str
        pad-right: 0x20
        -form: text
        doc: Site part of the DOMES number.
      - id: domes_equipment
        size: 4
        type: str
        pad-right: 0x20
        -form: text
        doc: Equipment part of the DOMES number.
      - id: spare1
        size: 1
      - id: beacon_serial
        size: 7
        type: str
        pad-right: 0x20
        -form: text
        doc: Serial number of the beacon.
      - id: oscillator_serial
        size: 6
        type: str
        pad-right: 0x20
        -form: text
        doc: Serial number of its ultra-stable oscillator.
      - id: spare2
        size: 1
      - id: start_day
        size: 6
        type: str
        -form: integer
        -unit: day
        doc: Julian day on which the record comes into force.
      - id: start_second
        size: 6
        type: str
        -form: integer
        -unit: s
        doc: Time since that day's midnight.
      - id: beacon_model
        size: 3
        type: str
        pad-right: 0x20
        -form: text
        doc: |
          Physical type of the beacon: `1.0`, `2.0` or `3.0`.
      - id: newline1
        contents: "\n"
      - id: x
        size: 15
        type: str
        -form: float
        -unit: m
        doc: Earth-fixed x of the reference point, at the reference epoch.
      - id: y
        size: 15
        type: str
        -form: float
        -unit: m
        doc: Earth-fixed y of the reference point, at the reference epoch.
      - id: z
        size: 15
        type: str
        -form: float
        -unit: m
        doc: Earth-fixed z of the reference point, at the reference epoch.
      - id: x_sigma
        size: 15
        type: str
        -form: float
        -unit: m
        doc: Standard deviation of `x`.
      - id: y_sigma
        size: 15
        type: str
        -form: float
        -unit: m
        doc: Standard deviation of `y`.
      - id: z_sigma
        size: 15
        type: str
        -form: float
        -unit: m
        doc: Standard deviation of `z`.
      - id: position_source
        size: 15
        type: str
        pad-right: 0x20
        -form: text
        doc: Frame that the position is given in, such as an ITRF.
      - id: reference_day
        size: 6
        type: str
        -form: integer
        -unit: day
        doc: Julian day of the position's epoch.
      - id: reference_second
        size: 6
        type: str
        -form: integer
        -unit: s
        doc: Time since that day's midnight.
      - id: newline2
        contents: "\n"
      - id: vx
        size: 15
        type: str
        -form: float
        -unit: mm year-1
        doc: Drift of the beacon along x.
      - id: vy
        size: 15
        type: str
        -form: float
        -unit: mm year-1
        doc: Drift of the beacon along y.
      - id: vz
        size: 15
        type: str
        -form: float
        -unit: mm year-1
        doc: Drift of the beacon along z.
      - id: vx_sigma
        size: 15
        type: str
        -form: float
        -unit: mm year-1
        doc: Standard deviation of `vx`.
      - id: vy_sigma
        size: 15
        type: str
        -form: float
        -unit: mm year-1
        doc: Standard deviation of `vy`.
      - id: vz_sigma
        size: 15
        type: str
        -form: float
        -unit: mm year-1
        doc: Standard deviation of `vz`.
      - id: velocity_source
        size: 15
        type: str
        pad-right: 0x20
        -form: text
        doc: Origin of the velocity, such as a plate motion model.
      - id: newline3
        contents: "\n"
      - id: oscillator_frequency
        size: 15
        type: str
        -form: float
        -unit: Hz
        doc: Nominal frequency of the beacon's oscillator.
      - id: ratio_2ghz
        size: 15
        type: str
        -form: float
        -unit: '1'
        doc: Multiplier from the oscillator to the 2 GHz carrier.
      - id: ratio_400mhz
        size: 15
        type: str
        -form: float
        -unit: '1'
        doc: Multiplier from the oscillator to the 400 MHz carrier.
      - id: newline4
        contents: "\n"
  envisat_auxiliary_sph:
    doc: The 98 bytes between the MPH and the DSDs of an auxiliary file.
    doc-ref: PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), auxiliary data SPH
    -webide-representation: '{sph_descriptor.value}'
    seq:
      - id: sph_descriptor
        type: 'envisat_quoted_line("SPH_DESCRIPTOR", 28)'
        -form: text
        doc: Kind of file, in the producer's words.
      - id: spare1
        type: envisat_spare_line(51)
  envisat_count_line:
    meta:
      encoding: ISO-8859-1
    doc: A line `KEYWORD=value<unit>` whose number the framing depends on.
    doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
    -webide-representation: '{value.number:dec}'
    -value-field: value
    params:
      - id: keyword
        type: str
        doc: What the line must begin with.
      - id: len_value
        type: u1
        doc: Width of the value.
      - id: unit_tag
        type: str
        doc: What follows the value, angle brackets included; may be empty.
    seq:
      - id: opening
        size: keyword.length + 1
        type: str
        valid: keyword + "="
      - id: value
        size: len_value
        type: envisat_integer
        doc: The number, as written and converted.
      - id: unit
        size: unit_tag.length
        type: str
        pad-right: 0x20
        valid:
          any-of:
            - unit_tag
            - '""'
        doc: The unit tag. It may be blank, like the number.
      - id: newline
        contents: "\n"
  envisat_dsd:
    doc: |
      280 bytes that locate one data set in this file, or name another file. A blank
      number counts as 0. Whether data are present follows from the sizes, never
      from `filename`.
    doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), data set descriptor
    -webide-representation: '{name} ({kind.value}, {num_records} records) {referenced_file}'
    seq:
      - id: name
        -orig-id: DS_NAME
        type: 'envisat_quoted_line("DS_NAME", 28)'
        -form: text
        doc: What the data set holds.
      - id: kind
        -orig-id: DS_TYPE
        type: 'envisat_value_line("DS_TYPE", 1, "")'
        -form: text
        -enum: role
        doc: Role of the data set.
      - id: filename
        type: 'envisat_quoted_line("FILENAME", 62)'
        -form: text
        doc: |
          For a reference, the PRODUCT of the other file, or `NOT USED`, or
          `MISSING`. Real orbit files say `NOT USED` on the DSD that holds all their
          data.
      - id: ofs_data
        -orig-id: DS_OFFSET
        type: 'envisat_count_line("DS_OFFSET", 21, "<bytes>")'
        -form: integer
        -unit: byte
        doc: Start of the data set, from the first byte of the file.
      - id: len_data
        -orig-id: DS_SIZE
        type: 'envisat_count_line("DS_SIZE", 21, "<bytes>")'
        -form: integer
        -unit: byte
        doc: Size of the data set.
      - id: num_records
        -orig-id: NUM_DSR
        type: 'envisat_count_line("NUM_DSR", 11, "")'
        -form: integer
        -unit: '1'
        doc: Number of records.
      - id: len_record
        -orig-id: DSR_SIZE
        type: 'envisat_count_line("DSR_SIZE", 11, "<bytes>")'
        -form: integer
        -unit: byte
        doc: Size of one record; -1 if records vary in size.
      - id: spare1
        type: envisat_spare_line(32)
    instances:
      is_reference:
        value: kind.value == "R"
        doc: Whether this DSD names another file, and so has no data here.
      referenced_file:
        value: 'is_reference ? filename.value : ""'
        doc: FILENAME if this is a reference; otherwise empty.
    enums:
      role:
        0x41:
          id: annotation
          doc: Describes stretches of the measurements.
        0x47:
          id: global_annotation
          doc: Describes the whole product.
        0x4d:
          id: measurement
          doc: Holds the measurements.
        0x52:
          id: reference
          doc: Names another file.
  envisat_integer:
    meta:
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
  envisat_level0_sph:
    doc: |
      The 836 bytes between the MPH and the DSDs of a Level 0 product. An ISP is an
      instrument source packet.
    doc-ref: PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), Level 0 SPH
    -webide-representation: '{sph_descriptor.value}'
    seq:
      - id: sph_descriptor
        type: 'envisat_quoted_line("SPH_DESCRIPTOR", 28)'
        -form: text
        doc: Kind of product, in the producer's words.
      - id: start_lat
        type: 'envisat_value_line("START_LAT", 11, "<10-6degN>")'
        -form: integer
        -unit: degrees_north
        -scale: 1.0e-6
        doc: WGS84 latitude below the satellite at the start.
      - id: start_long
        type: 'envisat_value_line("START_LONG", 11, "<10-6degE>")'
        -form: integer
        -unit: degrees_east
        -scale: 1.0e-6
        doc: Longitude below the satellite at the start.
      - id: stop_lat
        type: 'envisat_value_line("STOP_LAT", 11, "<10-6degN>")'
        -form: integer
        -unit: degrees_north
        -scale: 1.0e-6
        doc: WGS84 latitude below the satellite at the stop.
      - id: stop_long
        type: 'envisat_value_line("STOP_LONG", 11, "<10-6degE>")'
        -form: integer
        -unit: degrees_east
        -scale: 1.0e-6
        doc: Longitude below the satellite at the stop.
      - id: sat_track
        type: 'envisat_value_line("SAT_TRACK", 15, "<deg>")'
        -form: float
        -unit: degree
        doc: Heading of the ground track at the start.
      - id: spare1
        type: envisat_spare_line(50)
      - id: isp_errors_significant
        type: 'envisat_value_line("ISP_ERRORS_SIGNIFICANT", 1, "")'
        -form: integer
        -unit: '1'
        doc: Set to 1 if `num_error_isps` is over its threshold.
      - id: missing_isps_significant
        type: 'envisat_value_line("MISSING_ISPS_SIGNIFICANT", 1, "")'
        -form: integer
        -unit: '1'
        doc: Set to 1 if `num_missing_isps` is over its threshold.
      - id: isp_discarded_significant
        type: 'envisat_value_line("ISP_DISCARDED_SIGNIFICANT", 1, "")'
        -form: integer
        -unit: '1'
        doc: Set to 1 if `num_discarded_isps` is over its threshold.
      - id: rs_significant
        type: 'envisat_value_line("RS_SIGNIFICANT", 1, "")'
        -form: integer
        -unit: '1'
        doc: Set to 1 if `num_rs_isps` is over its threshold.
      - id: spare2
        type: envisat_spare_line(50)
      - id: num_error_isps
        type: 'envisat_value_line("NUM_ERROR_ISPS", 11, "")'
        -form: integer
        -unit: '1'
        doc: Packets with a CRC error.
      - id: error_isps_thresh
        type: 'envisat_value_line("ERROR_ISPS_THRESH", 15, "<%>")'
        -form: float
        -unit: '%'
        doc: Share of such packets that counts as significant.
      - id: num_missing_isps
        type: 'envisat_value_line("NUM_MISSING_ISPS", 11, "")'
        -form: integer
        -unit: '1'
        doc: Packets that never arrived.
      - id: missing_isps_thresh
        type: 'envisat_value_line("MISSING_ISPS_THRESH", 15, "<%>")'
        -form: float
        -unit: '%'
        doc: Share of such packets that counts as significant.
      - id: num_discarded_isps
        type: 'envisat_value_line("NUM_DISCARDED_ISPS", 11, "")'
        -form: integer
        -unit: '1'
        doc: Packets that the processor dropped.
      - id: discarded_isps_thresh
        type: 'envisat_value_line("DISCARDED_ISPS_THRESH", 15, "<%>")'
        -form: float
        -unit: '%'
        doc: Share of such packets that counts as significant.
      - id: num_rs_isps
        type: 'envisat_value_line("NUM_RS_ISPS", 11, "")'
        -form: integer
        -unit: '1'
        doc: Packets mended by Reed-Solomon decoding.
      - id: rs_thresh
        type: 'envisat_value_line("RS_THRESH", 15, "<%>")'
        -form: float
        -unit: '%'
        doc: Share of such packets that counts as significant.
      - id: spare3
        type: envisat_spare_line(100)
      - id: tx_rx_polar
        type: 'envisat_quoted_line("TX_RX_POLAR", 5)'
        -form: text
        doc: Polarisation, for ASAR; blank for DORIS.
      - id: swath
        type: 'envisat_quoted_line("SWATH", 3)'
        -form: text
        doc: Swath name, for ASAR; blank for DORIS.
      - id: spare4
        type: envisat_spare_line(41)
  envisat_mph:
    meta:
      encoding: ISO-8859-1
    doc: |
      The 1247 bytes that open every ENVISAT product: 41 lines of text. A text or a
      time that does not apply is blank, and such a number is zero.
    doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), main product header
    -webide-representation: '{product.value}'
    seq:
      - id: product
        type: 'envisat_quoted_line("PRODUCT", 62)'
        -form: text
        doc: Name of the product. Its first ten characters are the product id.
      - id: proc_stage
        type: 'envisat_value_line("PROC_STAGE", 1, "")'
        -form: text
        -enum: stage
        doc: How far the product is consolidated.
      - id: ref_doc
        type: 'envisat_quoted_line("REF_DOC", 23)'
        -form: text
        doc: Document, and its issue, that defines the product.
      - id: spare1
        type: envisat_spare_line(40)
      - id: acquisition_station
        type: 'envisat_quoted_line("ACQUISITION_STATION", 20)'
        -form: text
        doc: Up to three receiving stations. CNES writes free text here.
      - id: proc_center
        type: 'envisat_quoted_line("PROC_CENTER", 6)'
        -form: text
        doc: Centre that made the product.
      - id: proc_time
        type: 'envisat_quoted_line("PROC_TIME", 27)'
        -form: utc
        doc: When the product was made.
      - id: software_ver
        type: 'envisat_quoted_line("SOFTWARE_VER", 14)'
        -form: text
        doc: Name and version of the program that made it.
      - id: spare2
        type: envisat_spare_line(40)
      - id: sensing_start
        type: 'envisat_quoted_line("SENSING_START", 27)'
        -form: utc
        doc: Time of the first measurement.
      - id: sensing_stop
        type: 'envisat_quoted_line("SENSING_STOP", 27)'
        -form: utc
        doc: Time of the last measurement.
      - id: spare3
        type: envisat_spare_line(40)
      - id: phase
        type: 'envisat_value_line("PHASE", 1, "")'
        -form: text
        doc: Mission phase, a letter or a digit; `X` if not used.
      - id: cycle
        type: 'envisat_value_line("CYCLE", 4, "")'
        -form: integer
        -unit: '1'
        doc: Number of the repeat cycle.
      - id: rel_orbit
        type: 'envisat_value_line("REL_ORBIT", 6, "")'
        -form: integer
        -unit: '1'
        doc: Orbit within the cycle, at the start.
      - id: abs_orbit
        type: 'envisat_value_line("ABS_ORBIT", 6, "")'
        -form: integer
        -unit: '1'
        doc: Orbit since launch, at the start. It exceeds 16 bits signed.
      - id: state_vector_time
        type: 'envisat_quoted_line("STATE_VECTOR_TIME", 27)'
        -form: utc
        doc: Epoch of the state vector below.
      - id: delta_ut1
        type: 'envisat_value_line("DELTA_UT1", 8, "<s>")'
        -form: decimal
        -decimals: 6
        -unit: s
        doc: UT1 minus UTC.
      - id: x_position
        type: 'envisat_value_line("X_POSITION", 12, "<m>")'
        -form: decimal
        -decimals: 3
        -unit: m
        doc: Earth-fixed x of the satellite.
      - id: y_position
        type: 'envisat_value_line("Y_POSITION", 12, "<m>")'
        -form: decimal
        -decimals: 3
        -unit: m
        doc: Earth-fixed y of the satellite.
      - id: z_position
        type: 'envisat_value_line("Z_POSITION", 12, "<m>")'
        -form: decimal
        -decimals: 3
        -unit: m
        doc: Earth-fixed z of the satellite.
      - id: x_velocity
        type: 'envisat_value_line("X_VELOCITY", 12, "<m/s>")'
        -form: decimal
        -decimals: 6
        -unit: m s-1
        doc: Velocity along x, relative to the Earth-fixed frame.
      - id: y_velocity
        type: 'envisat_value_line("Y_VELOCITY", 12, "<m/s>")'
        -form: decimal
        -decimals: 6
        -unit: m s-1
        doc: Velocity along y, relative to the Earth-fixed frame.
      - id: z_velocity
        type: 'envisat_value_line("Z_VELOCITY", 12, "<m/s>")'
        -form: decimal
        -decimals: 6
        -unit: m s-1
        doc: Velocity along z, relative to the Earth-fixed frame.
      - id: vector_source
        type: 'envisat_quoted_line("VECTOR_SOURCE", 2)'
        -form: text
        -enum: orbit_source
        doc: Kind of orbit that the state vector was taken from.
      - id: spare4
        type: envisat_spare_line(40)
      - id: utc_sbt_time
        type: 'envisat_quoted_line("UTC_SBT_TIME", 27)'
        -form: utc
        doc: When the on-board clock showed `sat_binary_time`.
      - id: sat_binary_time
        type: 'envisat_value_line("SAT_BINARY_TIME", 11, "")'
        -form: integer
        -unit: '1'
        doc: Count of the on-board clock, 32 bits unsigned.
      - id: clock_step
        type: 'envisat_value_line("CLOCK_STEP", 11, "<ps>")'
        -form: integer
        -unit: ps
        doc: Length of one tick of that clock. It exceeds 32 bits signed.
      - id: spare5
        type: envisat_spare_line(32)
      - id: leap_utc
        type: 'envisat_quoted_line("LEAP_UTC", 27)'
        -form: utc
        doc: |
          Time of a leap second. Real files hold leftovers here, so do not convert
          times with it.
      - id: leap_sign
        type: 'envisat_value_line("LEAP_SIGN", 4, "")'
        -form: integer
        -unit: '1'
        doc: Whether that second is added (1) or removed (-1); 0 if not used.
      - id: leap_err
        type: 'envisat_value_line("LEAP_ERR", 1, "")'
        -form: integer
        -unit: '1'
        doc: Set to 1 if a leap second falls within the product.
      - id: spare6
        type: envisat_spare_line(40)
      - id: product_err
        type: 'envisat_value_line("PRODUCT_ERR", 1, "")'
        -form: integer
        -unit: '1'
        doc: Set to 1 if the processor reported errors.
      - id: len_product
        -orig-id: TOT_SIZE
        type: 'envisat_value_line("TOT_SIZE", 21, "<bytes>")'
        -form: integer
        -unit: byte
        doc: Size of the whole file. Some CNES products give 0.
      - id: len_sph
        -orig-id: SPH_SIZE
        type: 'envisat_count_line("SPH_SIZE", 11, "<bytes>")'
        -form: integer
        -unit: byte
        doc: Size of the specific product header, its DSDs included.
      - id: num_dsds
        -orig-id: NUM_DSD
        type: 'envisat_count_line("NUM_DSD", 11, "")'
        -form: integer
        -unit: '1'
        doc: Number of DSDs, spare ones included.
      - id: len_dsd
        -orig-id: DSD_SIZE
        type: 'envisat_count_line("DSD_SIZE", 11, "<bytes>")'
        -form: integer
        -unit: byte
        doc: Size of one DSD.
      - id: num_data_sets
        type: 'envisat_value_line("NUM_DATA_SETS", 11, "")'
        -form: integer
        -unit: '1'
        doc: Number of DSDs whose data are in this file.
      - id: spare7
        type: envisat_spare_line(40)
        doc: CryoSat products have a `CRC=` line in this space.
    instances:
      product_id:
        # Not a `substring` of the name: Go counts that in bytes of UTF-8.
        pos: product.opening.length
        size: 10
        type: str
        pad-right: 0x20
        doc: Kind of product, such as `DOR_VOR_AX`.
    enums:
      stage:
        0x4e:
          id: near_real_time
          doc: Made in near real time.
        0x4f:
          id: partly_consolidated_o
          doc: Partly consolidated; a later letter is further along.
        0x50:
          id: partly_consolidated_p
          doc: Partly consolidated; a later letter is further along.
        0x51:
          id: partly_consolidated_q
          doc: Partly consolidated; a later letter is further along.
        0x52:
          id: partly_consolidated_r
          doc: Partly consolidated; a later letter is further along.
        0x53:
          id: special
          doc: Special product.
        0x54:
          id: test
          doc: Test product.
        0x55:
          id: partly_consolidated_u
          doc: Partly consolidated; the last step before `V`.
        0x56:
          id: consolidated
          doc: Fully validated.
        0x58:
          id: not_used
          doc: Does not apply.
      orbit_source:
        0x4449:
          id: doris_preliminary
          doc: Orbit from DOR_POR_AX.
        0x444e:
          id: doris_navigator
          doc: Orbit computed on board.
        0x4450:
          id: doris_precise
          doc: Orbit from DOR_VOR_AX.
        0x4650:
          id: fos_predicted
          doc: Flight operations' prediction.
        0x4652:
          id: fos_restituted
          doc: Flight operations' fit to tracking data.
  envisat_quoted_line:
    meta:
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
  envisat_record_kind:
    doc: |
      Chooses a record type from the product id, the data set's name and its record
      size together. The id alone is not enough: CNES gave DOR_POR_AX to files of
      another layout too. This type reads no bytes.
    doc-ref: PO-RS-MDA-GS-2009, Volumes 6, 9 and 16, data set descriptors
    -webide-representation: '{kind}'
    params:
      - id: product_id
        type: str
        doc: First ten characters of PRODUCT.
      - id: name
        type: str
        doc: DS_NAME without padding, as specified or in upper case.
      - id: len_record
        type: s8
        doc: DSR_SIZE. An empty data set need not give one, and has 0.
    instances:
      kind:
        # One expression, since Go cannot compile an enum that uses other instances.
        # Java needs the enum's full name, which it takes from the first branch.
        value: >-
          (
            (product_id == "DOR_VOR_AX" and name == "DORIS PRECISE ORBIT")
            or (product_id == "DOR_POR_AX" and name == "DORIS PRELIMINARY ORBIT")
            or (product_id == "AUX_FRO_AX" and name == "FOS Restituted Orbit")
            or (product_id == "AUX_FRO_AX" and name == "FOS RESTITUTED ORBIT")
            or (product_id == "AUX_FPO_AX" and name == "FOS_PRELIMINARY_OSV_MDS")
          ) and (len_record == 129 or len_record == 0)
            ? envisat_record_kind::record::state_vector
          : product_id == "DOR_DOP_1P" and name == "DORIS_LEVEL_1B_DATA_SET"
            and (len_record == 97 or len_record == 0)
            ? record::observation
          : product_id == "DOR_DOP_1P" and name == "DORIS_LEVEL_1B_DATA_SET"
            and len_record == 98
            ? record::observation_line
          : product_id == "DOR_CON_AX" and name == "DOR_MODELS_DATA"
            and (len_record == 31 or len_record == 0)
            ? record::models
          : product_id == "DOR_CON_AX" and name == "DOR_SAT_MACROMODELS_DATA"
            and (len_record == 396 or len_record == 0)
            ? record::macromodels
          : product_id == "DOR_CON_AX" and name == "DOR_SAT_ATT_DATA"
            and (len_record == 63 or len_record == 0)
            ? record::attitude
          : product_id == "DOR_CON_AX" and name == "DOR_STATIONS_DATA"
            and (len_record == 319 or len_record == 0)
            ? record::station
          : product_id == "DOR_INS_AX" and name == "DOR_CHARACTERIZATION_DATA"
            and (len_record == 304 or len_record == 0)
            ? record::characterization
          : product_id == "DOR_DOP_0P" and name == "DORIS_SOURCE_PACKETS"
            and (len_record == 1332 or len_record == 0)
            ? record::doppler_packet
          : product_id == "DOR_NAV_0P" and name == "DORIS_SOURCE_PACKETS"
            and (len_record == 1332 or len_record == 0)
            ? record::navigator_packet
          : record::other
        doc: The record type to read the data set with.
    enums:
      record:
        0: other
        1: state_vector
        2: observation
        3: observation_line
        4: models
        5: macromodels
        6: attitude
        7: station
        8: characterization
        9: doppler_packet
        10: navigator_packet
  envisat_spare_line:
    doc: A line kept free for later use.
    doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
    -webide-representation: 'spare'
    params:
      - id: len_blanks
        type: u1
        doc: Width of the line, without its newline.
    seq:
      - id: blanks
        size: len_blanks
        doc: Not checked, since other missions put lines of their own here.
      - id: newline
        contents: "\n"
  envisat_state_vector:
    meta:
      encoding: ISO-8859-1
    doc: |
      One line of 129 bytes in DOR_VOR_AX, DOR_POR_AX, AUX_FRO_AX or AUX_FPO_AX: the
      satellite's position and velocity in the Earth-fixed frame. DORIS files hold
      one for each whole minute of TAI, labelled in UTC.
    doc-ref: >-
      PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), orbit state vector MDSR
    -webide-representation: '{time} x={x} y={y} z={z}'
    -table: state_vectors
    seq:
      - id: time
        size: 27
        type: str
        -form: utc
        doc: Epoch, in UTC.
      - id: blank1
        contents: ' '
      - id: ut1_minus_utc
        size: 8
        type: str
        -form: decimal
        -decimals: 6
        -unit: s
        doc: How far the Earth's rotation is ahead of UTC.
      - id: blank2
        contents: ' '
      - id: absolute_orbit
        size: 6
        type: str
        -form: integer
        -unit: '1'
        doc: Orbit since launch. It rises at the ascending node.
      - id: blank3
        contents: ' '
      - id: x
        size: 12
        type: str
        -form: decimal
        -decimals: 3
        -unit: m
        doc: Earth-fixed x of the satellite.
      - id: blank4
        contents: ' '
      - id: y
        size: 12
        type: str
        -form: decimal
        -decimals: 3
        -unit: m
        doc: Earth-fixed y of the satellite.
      - id: blank5
        contents: ' '
      - id: z
        size: 12
        type: str
        -form: decimal
        -decimals: 3
        -unit: m
        doc: Earth-fixed z of the satellite.
      - id: blank6
        contents: ' '
      - id: vx
        size: 12
        type: str
        -form: decimal
        -decimals: 6
        -unit: m s-1
        doc: Velocity along x, relative to the Earth-fixed frame.
      - id: blank7
        contents: ' '
      - id: vy
        size: 12
        type: str
        -form: decimal
        -decimals: 6
        -unit: m s-1
        doc: Velocity along y, relative to the Earth-fixed frame.
      - id: blank8
        contents: ' '
      - id: vz
        size: 12
        type: str
        -form: decimal
        -decimals: 6
        -unit: m s-1
        doc: Velocity along z, relative to the Earth-fixed frame.
      - id: blank9
        contents: ' '
      - id: quality
        size: 6
        type: str
        -form: integer
        -enum: orbit_quality
        -absent:
          text: QQQQQQ
          warning: the quality field holds the placeholder QQQQQQ, not a code
        doc: |
          How the state was obtained. The specification leaves these six characters
          open; the codes are those of DORIS files.
      - id: newline
        contents: "\n"
    enums:
      orbit_quality:
        0:
          id: operations_manoeuvre
          doc: Computed during a manoeuvre; not used in DORIS orbits.
        1:
          id: operations_adjusted
          doc: Fitted by flight operations; not used in DORIS orbits.
        2:
          id: operations_extrapolated
          doc: Predicted by flight operations; not used in DORIS orbits.
        3:
          id: adjusted
          doc: |
            Fitted to tracking data: the normal case.
        4:
          id: manoeuvre
          doc: Estimated during a manoeuvre period.
        5:
          id: interpolated
          doc: Bridges a gap in the tracking data.
        6:
          id: extrapolated_under_1_day
          doc: Predicted less than a day ahead.
        7:
          id: extrapolated_1_to_2_days
          doc: Predicted one to two days ahead.
        8:
          id: extrapolated_over_2_days
          doc: Predicted further ahead, or just after a manoeuvre.
        9:
          id: navigator
          doc: Computed on board; not used in DORIS orbits.
  envisat_value_line:
    meta:
      encoding: ISO-8859-1
    doc: A line `KEYWORD=value<unit>`.
    doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), ASCII headers
    -webide-representation: '{value}{closing}'
    -value-field: value
    params:
      - id: keyword
        type: str
        doc: What the line must begin with.
      - id: len_value
        type: u1
        doc: Width of the value.
      - id: unit_tag
        type: str
        doc: What follows the value, angle brackets included; may be empty.
    seq:
      - id: opening
        size: keyword.length + 1
        type: str
        valid: keyword + "="
      - id: value
        size: len_value
        type: str
        doc: The number or code, as written.
      - id: closing
        size: unit_tag.length + 1
        type: str
        valid: unit_tag + "\n"
enums:
  sph_layout:
    0: other
    1: auxiliary
    2: level1b
    3: level0
