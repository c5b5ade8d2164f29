# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from . import doris_attitude
from . import doris_models
from . import envisat_auxiliary_sph
from . import envisat_record_kind
from . import envisat_level0_sph
from . import doris_characterization
from . import doris_observation
from . import envisat_mph
from . import doris_macromodels
from . import doris_level1b_sph
from . import envisat_dsd
from . import doris_station
from . import doris_packet
from . import envisat_state_vector
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatProduct(KaitaiStruct):
    """Opens any product in the framing of ESA's ENVISAT mission: a main product
    header (MPH), a specific one (SPH) that ends in data set descriptors (DSDs),
    and the data sets. A data set is read only when asked for, so a file cut after
    its headers still shows them. DORIS and orbit data sets give `records`; all
    others give `data`, as bytes.
    
    Numbers written as text stay text, except for the offsets, sizes and counts
    that the framing needs. Each field's `-form`, `-unit`, `-scale` and `-enum`
    say how to convert it. Text is ASCII, read as ISO-8859-1 so that a stray byte
    is no error.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 5 (Product Structures)
    
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B
    """

    class SphLayout(IntEnum):
        other = 0
        auxiliary = 1
        level1b = 2
        level0 = 3
    def __init__(self, _io, _parent=None, _root=None):
        super(EnvisatProduct, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self._read()

    def _read(self):
        self.mph = envisat_mph.EnvisatMph(self._io)
        _ = self.mph
        if not  ((_.num_dsds.value.number >= 0) and (_.num_dsds.value.number * 280 <= _.len_sph.value.number) and (_.len_sph.value.number <= self._io.size()) and ( ((_.len_dsd.value.number == 280) or (_.num_dsds.value.number == 0)) )) :
            raise kaitaistruct.ValidationExprError(self.mph, self._io, u"/seq/0")
        self.sph_key = EnvisatProduct.SphSelector(self.mph.product_id, self.len_sph, self._io, self, self._root)
        _on = self.sph_kind
        if _on == EnvisatProduct.SphLayout.auxiliary:
            pass
            self._raw_sph = self._io.read_bytes(self.len_sph)
            _io__raw_sph = KaitaiStream(BytesIO(self._raw_sph))
            self.sph = envisat_auxiliary_sph.EnvisatAuxiliarySph(_io__raw_sph)
        elif _on == EnvisatProduct.SphLayout.level0:
            pass
            self._raw_sph = self._io.read_bytes(self.len_sph)
            _io__raw_sph = KaitaiStream(BytesIO(self._raw_sph))
            self.sph = envisat_level0_sph.EnvisatLevel0Sph(_io__raw_sph)
        elif _on == EnvisatProduct.SphLayout.level1b:
            pass
            self._raw_sph = self._io.read_bytes(self.len_sph)
            _io__raw_sph = KaitaiStream(BytesIO(self._raw_sph))
            self.sph = doris_level1b_sph.DorisLevel1bSph(_io__raw_sph)
        else:
            pass
            self._raw_sph = self._io.read_bytes(self.len_sph)
            _io__raw_sph = KaitaiStream(BytesIO(self._raw_sph))
            self.sph = EnvisatProduct.OtherSph(_io__raw_sph, self, self._root)
        self._raw_data_sets = []
        self.data_sets = []
        for i in range(self.mph.num_dsds.value.number):
            self._raw_data_sets.append(self._io.read_bytes(self.mph.len_dsd.value.number))
            _io__raw_data_sets = KaitaiStream(BytesIO(self._raw_data_sets[i]))
            self.data_sets.append(EnvisatProduct.DataSet(_io__raw_data_sets, self, self._root))



    def _fetch_instances(self):
        pass
        self.mph._fetch_instances()
        self.sph_key._fetch_instances()
        _on = self.sph_kind
        if _on == EnvisatProduct.SphLayout.auxiliary:
            pass
            self.sph._fetch_instances()
        elif _on == EnvisatProduct.SphLayout.level0:
            pass
            self.sph._fetch_instances()
        elif _on == EnvisatProduct.SphLayout.level1b:
            pass
            self.sph._fetch_instances()
        else:
            pass
            self.sph._fetch_instances()
        for i in range(len(self.data_sets)):
            pass
            self.data_sets[i]._fetch_instances()


    class DataSet(KaitaiStruct):
        """A DSD with the data that it points to, or a spare DSD.
        
        .. seealso::
           Volume 5, data set descriptor
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(EnvisatProduct.DataSet, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            if (not (self.is_spare)):
                pass
                self.dsd = envisat_dsd.EnvisatDsd(self._io)

            if self.is_spare:
                pass
                self.spare = EnvisatProduct.SpareDsd(self._io, self, self._root)



        def _fetch_instances(self):
            pass
            if (not (self.is_spare)):
                pass
                self.dsd._fetch_instances()

            if self.is_spare:
                pass
                self.spare._fetch_instances()

            _ = self.body
            if hasattr(self, '_m_body'):
                pass
                self._m_body._fetch_instances()

            _ = self.first_byte
            if hasattr(self, '_m_first_byte'):
                pass

            _ = self.record_kind
            if hasattr(self, '_m_record_kind'):
                pass
                self._m_record_kind._fetch_instances()


        @property
        def body(self):
            """What `records` and `data` come from."""
            if hasattr(self, '_m_body'):
                return self._m_body

            if self.has_data:
                pass
                io = self._root._io
                _pos = io.pos()
                io.seek((self.dsd.ofs_data.value.number if  ((self.dsd.ofs_data.value.number >= 0) and (self.dsd.ofs_data.value.number <= self._root._io.size()))  else 0))
                self._m_body = EnvisatProduct.DataSetBody(io, self, self._root)
                io.seek(_pos)

            return getattr(self, '_m_body', None)

        @property
        def data(self):
            """The data set, if its record type is not known."""
            if hasattr(self, '_m_data'):
                return self._m_data

            if  ((self.has_data) and ((not (self.has_records)))) :
                pass
                self._m_data = self.body.data

            return getattr(self, '_m_data', None)

        @property
        def first_byte(self):
            """The `D` of DS_NAME, or a blank."""
            if hasattr(self, '_m_first_byte'):
                return self._m_first_byte

            _pos = self._io.pos()
            self._io.seek(0)
            self._m_first_byte = self._io.read_u1()
            self._io.seek(_pos)
            return getattr(self, '_m_first_byte', None)

        @property
        def has_data(self):
            """Whether any bytes of this file belong to the data set."""
            if hasattr(self, '_m_has_data'):
                return self._m_has_data

            self._m_has_data = (False if self.is_spare else  (((not (self.dsd.is_reference))) and (self.dsd.len_data.value.number != 0)) )
            return getattr(self, '_m_has_data', None)

        @property
        def has_records(self):
            """Whether the data set is in this file, and of a known record type."""
            if hasattr(self, '_m_has_records'):
                return self._m_has_records

            self._m_has_records = (self.record_kind.kind != envisat_record_kind.EnvisatRecordKind.Record.other if self.has_data else False)
            return getattr(self, '_m_has_records', None)

        @property
        def is_spare(self):
            """Whether this DSD only keeps a place free."""
            if hasattr(self, '_m_is_spare'):
                return self._m_is_spare

            self._m_is_spare = self.first_byte == 32
            return getattr(self, '_m_is_spare', None)

        @property
        def record_kind(self):
            """Which record type applies."""
            if hasattr(self, '_m_record_kind'):
                return self._m_record_kind

            if self.has_data:
                pass
                self._m_record_kind = envisat_record_kind.EnvisatRecordKind(self._root.mph.product_id, self.dsd.name.value, self.dsd.len_record.value.number, self._io)

            return getattr(self, '_m_record_kind', None)

        @property
        def records(self):
            """The data set, if its record type is known."""
            if hasattr(self, '_m_records'):
                return self._m_records

            if self.has_records:
                pass
                self._m_records = self.body.records

            return getattr(self, '_m_records', None)


    class DataSetBody(KaitaiStruct):
        """The bytes that a DSD points to. They have a type of their own so that they
        are kept only if read whole: a repeated instance that fails would give the
        records before the damage, and no error, when asked again.
        
        .. seealso::
           Volume 5, data set structure
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(EnvisatProduct.DataSetBody, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.offset_check = self._io.read_bytes(0)
            _ = self.offset_check
            if not  ((len(_) == 0) and (self._io.pos() >= 1247 + self._root.mph.len_sph.value.number)) :
                raise kaitaistruct.ValidationExprError(self.offset_check, self._io, u"/types/data_set_body/seq/0")
            self.size_check = self._io.read_bytes(0)
            _ = self.size_check
            if not  ((len(_) == 0) and (self.len_data > 0) and ((self.len_data == self.num_records * self._parent.dsd.len_record.value.number if self._parent.has_records else self.len_data <= self._io.size() - self._io.pos()))) :
                raise kaitaistruct.ValidationExprError(self.size_check, self._io, u"/types/data_set_body/seq/1")
            if self._parent.has_records:
                pass
                self.records = []
                for i in range(self.num_records):
                    _on = self._parent.record_kind.kind
                    if _on == envisat_record_kind.EnvisatRecordKind.Record.attitude:
                        pass
                        self.records.append(doris_attitude.DorisAttitude(self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.characterization:
                        pass
                        self.records.append(doris_characterization.DorisCharacterization(self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.doppler_packet:
                        pass
                        self.records.append(doris_packet.DorisPacket(20, 64, self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.macromodels:
                        pass
                        self.records.append(doris_macromodels.DorisMacromodels(self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.models:
                        pass
                        self.records.append(doris_models.DorisModels(self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.navigator_packet:
                        pass
                        self.records.append(doris_packet.DorisPacket(40, 32, self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.observation:
                        pass
                        self.records.append(doris_observation.DorisObservation(False, self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.observation_line:
                        pass
                        self.records.append(doris_observation.DorisObservation(True, self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.state_vector:
                        pass
                        self.records.append(envisat_state_vector.EnvisatStateVector(self._io))
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.station:
                        pass
                        self.records.append(doris_station.DorisStation(self._io))


            if (not (self._parent.has_records)):
                pass
                self.data = self._io.read_bytes(self.len_data)



        def _fetch_instances(self):
            pass
            if self._parent.has_records:
                pass
                for i in range(len(self.records)):
                    pass
                    _on = self._parent.record_kind.kind
                    if _on == envisat_record_kind.EnvisatRecordKind.Record.attitude:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.characterization:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.doppler_packet:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.macromodels:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.models:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.navigator_packet:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.observation:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.observation_line:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.state_vector:
                        pass
                        self.records[i]._fetch_instances()
                    elif _on == envisat_record_kind.EnvisatRecordKind.Record.station:
                        pass
                        self.records[i]._fetch_instances()


            if (not (self._parent.has_records)):
                pass


        @property
        def len_data(self):
            """DS_SIZE."""
            if hasattr(self, '_m_len_data'):
                return self._m_len_data

            self._m_len_data = self._parent.dsd.len_data.value.number
            return getattr(self, '_m_len_data', None)

        @property
        def num_records(self):
            """NUM_DSR."""
            if hasattr(self, '_m_num_records'):
                return self._m_num_records

            self._m_num_records = self._parent.dsd.num_records.value.number
            return getattr(self, '_m_num_records', None)


    class OtherSph(KaitaiStruct):
        """The SPH of a product that these grammars do not describe.
        
        .. seealso::
           Volume 5, specific product header
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(EnvisatProduct.OtherSph, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.lines = []
            i = 0
            while not self._io.is_eof():
                self.lines.append((self._io.read_bytes_term(10, False, True, True)).decode(u"ISO-8859-1"))
                i += 1



        def _fetch_instances(self):
            pass
            for i in range(len(self.lines)):
                pass


        @property
        def num_lines(self):
            """How many there are, blank ones included."""
            if hasattr(self, '_m_num_lines'):
                return self._m_num_lines

            self._m_num_lines = len(self.lines)
            return getattr(self, '_m_num_lines', None)


    class SpareDsd(KaitaiStruct):
        """A DSD kept free for later use.
        
        .. seealso::
           Volume 5, data set descriptor
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(EnvisatProduct.SpareDsd, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.blanks = self._io.read_bytes_full()
            _ = self.blanks
            if not KaitaiStream.byte_array_max(_) <= 32:
                raise kaitaistruct.ValidationExprError(self.blanks, self._io, u"/types/spare_dsd/seq/0")


        def _fetch_instances(self):
            pass


    class SphSelector(KaitaiStruct):
        """Holds two instances as plain fields, since Go cannot compile an enum that
        uses other instances.
        
        .. seealso::
           Volume 5, specific product header
        """
        def __init__(self, product_id, len_sph, _io, _parent=None, _root=None):
            super(EnvisatProduct.SphSelector, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self.product_id = product_id
            self.len_sph = len_sph
            self._read()

        def _read(self):
            pass


        def _fetch_instances(self):
            pass


    @property
    def len_sph(self):
        """Size of the SPH without its DSDs."""
        if hasattr(self, '_m_len_sph'):
            return self._m_len_sph

        self._m_len_sph = (self.mph.len_sph.value.number - self.mph.num_dsds.value.number * self.mph.len_dsd.value.number)
        return getattr(self, '_m_len_sph', None)

    @property
    def sph_kind(self):
        """Which SPH the product id and the size point to."""
        if hasattr(self, '_m_sph_kind'):
            return self._m_sph_kind

        self._m_sph_kind = (EnvisatProduct.SphLayout.level1b if  ((self.sph_key.product_id == u"DOR_DOP_1P") and (self.sph_key.len_sph == 98))  else (EnvisatProduct.SphLayout.level0 if  (( ((self.sph_key.product_id == u"DOR_DOP_0P") or (self.sph_key.product_id == u"DOR_NAV_0P")) ) and (self.sph_key.len_sph == 836))  else (EnvisatProduct.SphLayout.auxiliary if  ((self.sph_key.len_sph == 98) and (len(self.sph_key.product_id) == 10) and ((self.sph_key.product_id)[::-1][0:3] == u"XA_"))  else EnvisatProduct.SphLayout.other)))
        return getattr(self, '_m_sph_kind', None)


