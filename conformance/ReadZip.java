import java.io.FileInputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.*;

/** Reads each archive in both of Java's ways, and fails unless they agree with its checksums. */
class ReadZip {
  public static void main(String[] paths) throws Exception {
    for (String path : paths) {
      int streamed = 0;
      try (var stream = new ZipInputStream(new FileInputStream(path))) {
        for (; stream.getNextEntry() != null; streamed++) stream.transferTo(OutputStream.nullOutputStream());
      }
      try (var zip = new ZipFile(path)) {
        if (zip.size() != streamed) throw new ZipException(path + ": only " + streamed + " entries stream");
        for (ZipEntry entry : Collections.list(zip.entries())) {
          var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          content.transferTo(OutputStream.nullOutputStream());
          if (content.getChecksum().getValue() != entry.getCrc()) throw new ZipException(path + ": " + entry);
        }
      }
    }
  }
}
