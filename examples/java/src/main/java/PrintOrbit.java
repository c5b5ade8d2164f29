import envisat.doris.parsers.EnvisatProduct;
import envisat.doris.parsers.EnvisatStateVector;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the state vectors of an orbit file: UTC, position in m, velocity in m/s. */
public final class PrintOrbit {
    public static void main(String[] args) throws IOException {
        EnvisatProduct product = EnvisatProduct.fromFile(args[0]);
        List<EnvisatStateVector> vectors = product.dataSets().stream()
                .filter(EnvisatProduct.DataSet::hasRecords)
                .flatMap(dataSet -> dataSet.records().stream())
                .filter(EnvisatStateVector.class::isInstance)
                .map(EnvisatStateVector.class::cast)
                .collect(Collectors.toList());
        if (vectors.isEmpty()) {
            throw new IllegalArgumentException("no state vectors in this file");
        }
        for (EnvisatStateVector v : vectors) {
            System.out.println(String.format(Locale.ROOT, "%s %.3f %.3f %.3f %.6f %.6f %.6f",
                    v.time(), decimal(v.x()), decimal(v.y()), decimal(v.z()),
                    decimal(v.vx()), decimal(v.vy()), decimal(v.vz())));
        }
    }

    /** {@code parseDouble} alone would accept "1e5" and "1.5d". */
    private static double decimal(String text) {
        if (text.matches(" *")) {
            return Double.NaN;
        }
        if (!text.matches(" *[+-]?(\\d+\\.\\d*|\\.\\d+) *")) {
            throw new NumberFormatException("\"" + text + "\" is not a number");
        }
        return Double.parseDouble(text);
    }
}
