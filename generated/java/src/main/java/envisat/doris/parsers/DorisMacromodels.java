// This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild

package envisat.doris.parsers;

import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import io.kaitai.struct.KaitaiStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;


/**
 * The 396 bytes of DOR_CON_AX that describe the satellite as four flat plates,
 * for radiation pressure. As a table, each plate is one row.
 * @see "PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.2-1"
 */
public class DorisMacromodels extends KaitaiStruct {
    public static DorisMacromodels fromFile(String fileName) throws IOException {
        return new DorisMacromodels(new ByteBufferKaitaiStream(fileName));
    }

    public DorisMacromodels(KaitaiStream _io) {
        this(_io, null, null);
    }

    public DorisMacromodels(KaitaiStream _io, KaitaiStruct _parent) {
        this(_io, _parent, null);
    }

    public DorisMacromodels(KaitaiStream _io, KaitaiStruct _parent, DorisMacromodels _root) {
        super(_io);
        this._parent = _parent;
        this._root = _root == null ? this : _root;
        _read();
    }
    private void _read() {
        this.side1 = new Plate(this._io, this, _root);
        this.side2 = new Plate(this._io, this, _root);
        this.side3 = new Plate(this._io, this, _root);
        this.solarArray = new Plate(this._io, this, _root);
    }

    public void _fetchInstances() {
        this.side1._fetchInstances();
        this.side2._fetchInstances();
        this.side3._fetchInstances();
        this.solarArray._fetchInstances();
    }

    /**
     * One surface, with the optical and thermal values of its two faces.
     * @see "Volume 9, table 9.6.1.1.2-1, fields 1 to 7"
     */
    public static class Plate extends KaitaiStruct {
        public static Plate fromFile(String fileName) throws IOException {
            return new Plate(new ByteBufferKaitaiStream(fileName));
        }

        public Plate(KaitaiStream _io) {
            this(_io, null, null);
        }

        public Plate(KaitaiStream _io, DorisMacromodels _parent) {
            this(_io, _parent, null);
        }

        public Plate(KaitaiStream _io, DorisMacromodels _parent, DorisMacromodels _root) {
            super(_io);
            this._parent = _parent;
            this._root = _root;
            _read();
        }
        private void _read() {
            this.area = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
            this.newline1 = this._io.readBytes(1);
            if (!(Arrays.equals(this.newline1, new byte[] { 10 }))) {
                throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline1, this._io, "/types/plate/seq/1");
            }
            this.frontVisibleSpecular = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.frontVisibleDiffuse = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.frontInfraredSpecular = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.frontInfraredDiffuse = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.frontTemperatureMin = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
            this.frontTemperatureMax = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
            this.newline2 = this._io.readBytes(1);
            if (!(Arrays.equals(this.newline2, new byte[] { 10 }))) {
                throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline2, this._io, "/types/plate/seq/8");
            }
            this.backVisibleSpecular = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.backVisibleDiffuse = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.backInfraredSpecular = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.backInfraredDiffuse = new String(this._io.readBytes(7), StandardCharsets.ISO_8859_1);
            this.backTemperatureMin = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
            this.backTemperatureMax = new String(this._io.readBytes(8), StandardCharsets.ISO_8859_1);
            this.newline3 = this._io.readBytes(1);
            if (!(Arrays.equals(this.newline3, new byte[] { 10 }))) {
                throw new KaitaiStream.ValidationNotEqualError(new byte[] { 10 }, this.newline3, this._io, "/types/plate/seq/15");
            }
        }

        public void _fetchInstances() {
        }
        private String area;
        private byte[] newline1;
        private String frontVisibleSpecular;
        private String frontVisibleDiffuse;
        private String frontInfraredSpecular;
        private String frontInfraredDiffuse;
        private String frontTemperatureMin;
        private String frontTemperatureMax;
        private byte[] newline2;
        private String backVisibleSpecular;
        private String backVisibleDiffuse;
        private String backInfraredSpecular;
        private String backInfraredDiffuse;
        private String backTemperatureMin;
        private String backTemperatureMax;
        private byte[] newline3;
        private DorisMacromodels _root;
        private DorisMacromodels _parent;

        /**
         * Size of the plate.
         */
        public String area() { return area; }
        public byte[] newline1() { return newline1; }

        /**
         * Specular re-emission coefficient of the front, in visible light.
         */
        public String frontVisibleSpecular() { return frontVisibleSpecular; }

        /**
         * Diffuse re-emission coefficient of the front, in visible light.
         */
        public String frontVisibleDiffuse() { return frontVisibleDiffuse; }

        /**
         * Specular re-emission coefficient of the front, in infrared.
         */
        public String frontInfraredSpecular() { return frontInfraredSpecular; }

        /**
         * Diffuse re-emission coefficient of the front, in infrared.
         */
        public String frontInfraredDiffuse() { return frontInfraredDiffuse; }

        /**
         * Lowest temperature of the front.
         */
        public String frontTemperatureMin() { return frontTemperatureMin; }

        /**
         * Highest temperature of the front.
         */
        public String frontTemperatureMax() { return frontTemperatureMax; }
        public byte[] newline2() { return newline2; }

        /**
         * Specular re-emission coefficient of the back, in visible light.
         */
        public String backVisibleSpecular() { return backVisibleSpecular; }

        /**
         * Diffuse re-emission coefficient of the back, in visible light.
         */
        public String backVisibleDiffuse() { return backVisibleDiffuse; }

        /**
         * Specular re-emission coefficient of the back, in infrared.
         */
        public String backInfraredSpecular() { return backInfraredSpecular; }

        /**
         * Diffuse re-emission coefficient of the back, in infrared.
         */
        public String backInfraredDiffuse() { return backInfraredDiffuse; }

        /**
         * Lowest temperature of the back.
         */
        public String backTemperatureMin() { return backTemperatureMin; }

        /**
         * Highest temperature of the back.
         */
        public String backTemperatureMax() { return backTemperatureMax; }
        public byte[] newline3() { return newline3; }
        public DorisMacromodels _root() { return _root; }
        public DorisMacromodels _parent() { return _parent; }
    }
    private Plate side1;
    private Plate side2;
    private Plate side3;
    private Plate solarArray;
    private DorisMacromodels _root;
    private KaitaiStruct _parent;

    /**
     * First adjusted surface of the satellite's body.
     */
    public Plate side1() { return side1; }

    /**
     * Second adjusted surface of the satellite's body.
     */
    public Plate side2() { return side2; }

    /**
     * Third adjusted surface of the satellite's body.
     */
    public Plate side3() { return side3; }

    /**
     * Surface of the solar panel.
     */
    public Plate solarArray() { return solarArray; }
    public DorisMacromodels _root() { return _root; }
    public KaitaiStruct _parent() { return _parent; }
}
