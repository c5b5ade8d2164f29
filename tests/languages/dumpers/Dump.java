import envisat.doris.parsers.EnvisatProduct;
import io.kaitai.struct.KaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints all that the Java parser gives for each path on standard input: see ../reference.py. */
public final class Dump {
    private static final String FAILURE = "{\"error\":";

    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines()
                .forEach(path -> System.out.println(attempt(() -> EnvisatProduct.fromFile(path))));
    }

    private static String attempt(Callable<Object> read) {
        try {
            return dump(read.call());
        } catch (Exception error) {
            Throwable cause = error instanceof InvocationTargetException ? error.getCause() : error;
            return FAILURE + quote(describe(cause)) + "}";
        }
    }

    private static String describe(Throwable error) {
        if (error instanceof KaitaiStream.ValidationFailedError) {
            return "invalid";
        }
        // The runtime has no one exception for the end of a file.
        if (error instanceof BufferUnderflowException
                || error.toString().contains("newLimit > capacity")
                || error.toString().contains("no terminator")) {
            return "end";
        }
        return "unexpected " + error;
    }

    private static String dump(Object value) throws ReflectiveOperationException {
        if (value instanceof KaitaiStruct) {
            return dumpObject(value);
        }
        if (value instanceof byte[]) {
            byte[] bytes = (byte[]) value;
            return dump(IntStream.range(0, bytes.length)
                    .mapToObj(i -> Byte.toUnsignedInt(bytes[i])).collect(Collectors.toList()));
        }
        if (value instanceof List) {
            StringJoiner items = new StringJoiner(",", "[", "]");
            for (Object item : (List<?>) value) {
                items.add(dump(item));
            }
            return ((List<?>) value).isEmpty() ? null : items.toString();
        }
        if (value instanceof Enum) {
            return dump(value.getClass().getMethod("id").invoke(value));
        }
        if (value instanceof String) {
            return quote((String) value);
        }
        return value == null ? null : value.toString();
    }

    private static String dumpObject(Object object) {
        StringJoiner fields = new StringJoiner(",", "{", "}");
        for (Method method : object.getClass().getDeclaredMethods()) {
            String name = method.getName();
            if (method.getModifiers() != Modifier.PUBLIC || name.startsWith("_")
                    || name.equals("body")) {
                continue;
            }
            String field = attempt(() -> method.invoke(object));
            if (field != null && field.startsWith(FAILURE)) {
                field = attempt(() -> method.invoke(object));
            }
            if (field != null) {
                fields.add(quote(name.toLowerCase(Locale.ROOT)) + ":" + field);
            }
        }
        return fields.toString();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
            quoted.append(plain ? String.valueOf(c) : String.format("\\u%04x", (int) c));
        }
        return quoted.append('"').toString();
    }
}
