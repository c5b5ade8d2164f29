# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class DorisObservation(KaitaiStruct):
    """One record of DOR_DOP_1P: 97 characters, of which the first 96 follow the
    DORIS exchange format. The specification lists no newline, so three framings
    are read: 97 bytes; 98 that end in a newline; and 97 whose last byte is a
    newline in place of the UT number.
    
    The specification gives no code values. Those below are the exchange format's.
    
    The corrected range rate is `range_rate`, plus `center_of_mass_correction`,
    plus each of the two other corrections whose flag is 1.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1.7.1-1
    """

    class CorrectionState(IntEnum):
        applied = 0
        not_applied = 1

    class EditState(IntEnum):
        good = 0
        rejected_in_preprocessing = 1
        rejected_in_postprocessing = 2
        rejected_code_3 = 3
        rejected_code_4 = 4

    class TagScale(IntEnum):
        ut0 = 0
        ut1 = 1
        ut2 = 2
        utc_usno = 3
        a1_usno = 4
        tai = 5
        a_s_smithsonian = 6
        utc_bih = 7
        gps = 8
        station_time = 9

    class TaggedEvent(IntEnum):
        ground_reception = 0
        satellite_transmission = 1
        ground_transmission = 2
        satellite_reception = 3

    class TrackingSystem(IntEnum):
        usb_doppler = 34
        tranet_doppler = 38
        doris_doppler = 39
    def __init__(self, has_newline, _io, _parent=None, _root=None):
        super(DorisObservation, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.has_newline = has_newline
        self._read()

    def _read(self):
        self.satellite = (KaitaiStream.bytes_strip_right(self._io.read_bytes(7), 32)).decode(u"ISO-8859-1")
        self.measurement_type = (self._io.read_bytes(2)).decode(u"ISO-8859-1")
        self.time_reference = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.time_scale = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.station = (KaitaiStream.bytes_strip_right(self._io.read_bytes(5), 32)).decode(u"ISO-8859-1")
        self.tag = DorisObservation.DayTime(self._io, self, self._root)
        self.ionosphere_flag = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.troposphere_flag = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.edit_flag = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.count_interval = (self._io.read_bytes(10)).decode(u"ISO-8859-1")
        self.range_rate = (self._io.read_bytes(11)).decode(u"ISO-8859-1")
        self.pressure = (self._io.read_bytes(4)).decode(u"ISO-8859-1")
        self.temperature = (self._io.read_bytes(3)).decode(u"ISO-8859-1")
        self.humidity = (self._io.read_bytes(3)).decode(u"ISO-8859-1")
        self.range_rate_sigma = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.ionosphere_correction = (self._io.read_bytes(8)).decode(u"ISO-8859-1")
        self.troposphere_correction = (self._io.read_bytes(7)).decode(u"ISO-8859-1")
        self.meteo_source = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.meteo_origin = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.beacon_type = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        self.center_of_mass_correction = (self._io.read_bytes(6)).decode(u"ISO-8859-1")
        self.ut_number = (self._io.read_bytes(1)).decode(u"ISO-8859-1")
        if self.has_newline:
            pass
            self.newline = self._io.read_bytes(1)
            if not self.newline == b"\x0A":
                raise kaitaistruct.ValidationNotEqualError(b"\x0A", self.newline, self._io, u"/seq/22")



    def _fetch_instances(self):
        pass
        self.tag._fetch_instances()
        if self.has_newline:
            pass


    class DayTime(KaitaiStruct):
        """A time as a day of the year and a second of that day.
        
        .. seealso::
           Volume 9, table 9.4.1.7.1-1, fields 6 to 9
        """
        def __init__(self, _io, _parent=None, _root=None):
            super(DorisObservation.DayTime, self).__init__(_io)
            self._parent = _parent
            self._root = _root
            self._read()

        def _read(self):
            self.year = (self._io.read_bytes(2)).decode(u"ISO-8859-1")
            self.day_of_year = (self._io.read_bytes(3)).decode(u"ISO-8859-1")
            self.second_of_day = (self._io.read_bytes(5)).decode(u"ISO-8859-1")
            self.microsecond = (self._io.read_bytes(6)).decode(u"ISO-8859-1")


        def _fetch_instances(self):
            pass



