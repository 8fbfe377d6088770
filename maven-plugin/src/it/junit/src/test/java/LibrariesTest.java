import dev.opsis.certifier.junit.Obligations;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class LibrariesTest {
  @TestFactory
  Stream<DynamicNode> certify() {
    return Obligations.of(Path.of("src/main/taypsi"));
  }
}
