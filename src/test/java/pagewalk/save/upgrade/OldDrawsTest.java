package pagewalk.save.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.pack.generate.Generator;
import pagewalk.pack.generate.SeededRandom;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.course.Conventions;

/**
 * Holds the old draws to tables that were recorded with the released jar. If a change to a
 * generator fails here, move what it drew before into this package. Never record the tables again.
 */
class OldDrawsTest {
  private static JsonObject json(String text) {
    return JsonParser.parseString(text.replace('\'', '"')).getAsJsonObject();
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
  }

  private static JsonObject spec(String edition, String conventions) {
    JsonObject spec = json("{'conventions':{}}");
    if (edition != null && !edition.isEmpty()) {
      spec.addProperty("edition", Integer.parseInt(edition));
    }
    if (conventions != null && !conventions.isEmpty()) {
      for (String choice : conventions.split(" ")) {
        spec.getAsJsonObject("conventions").addProperty(choice.split("=")[0], choice.split("=")[1]);
      }
    }
    return spec;
  }

  private static boolean isDrawnAgain(String row) {
    String[] cells = row.split(",");
    JsonObject spec = spec(cells[1], cells[3]);
    spec.addProperty("generator", cells[0]);
    spec.addProperty("level", Integer.parseInt(cells[2]));
    if (!cells[4].isEmpty()) {
      spec.addProperty("exposes", cells[4]);
    }
    return digest(OldDraws.question(spec, Long.parseLong(cells[5])).toString()).equals(cells[6]);
  }

  @Test
  void everyRecordedQuestionIsDrawnAgain() throws IOException {
    List<String> rows =
        Files.readAllLines(
            Path.of(System.getProperty("table", "src/test/resources/released/questions.csv")));
    assertThat(rows).hasSizeGreaterThan(1000);
    assertThat(rows.stream().filter(row -> !row.startsWith("#") && !isDrawnAgain(row))).isEmpty();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/released/papers.csv")
  void everyRecordedPaperIsDrawnAgain(
      String covers,
      int length,
      String edition,
      String conventions,
      long seed,
      String topics,
      String digest) {
    JsonObject spec = spec(edition, conventions);
    spec.addProperty("questions", length);
    spec.add("covers", Json.field("covers", List.of(covers.split(" "))).get("covers"));
    if (covers.equals("all")) {
      spec.add(
          "covers",
          Json.field("covers", OldGenerators.AREAS.stream().flatMap(List::stream).toList())
              .get("covers"));
    }
    List<OldDraws.Item> items = OldDraws.exam(spec, seed);
    assertThat(items).extracting(OldDraws.Item::topic).containsExactly(topics.split(" "));
    assertThat(
            digest(
                items.stream()
                    .map(item -> item.problem().toString())
                    .collect(Collectors.joining())))
        .isEqualTo(digest);
  }

  /** Twelve seeds of each topic of the release before that one, which had only one edition. */
  @ParameterizedTest
  @CsvFileSource(resources = "/released/seeds.csv")
  void aTopicKeepsItsFirstQuestions(String topic, String digest, String targets) {
    Conventions other =
        new Conventions(
            Map.of("clockLoad", "0", "lfuTie", "lru", "firstLoads", "free", "tlbTime", "parallel"));
    String[] mistakes = (targets == null ? "" : targets).split(" ");
    StringBuilder all = new StringBuilder();
    for (int seed = 0; seed < 12; seed++) {
      Conventions conventions = seed % 2 == 0 ? Conventions.STANDARD : other;
      String mistake = mistakes[seed / 3 % mistakes.length];
      all.append(
          OldGenerators.of(topic, 1).question(seed, 1 + seed % 3, conventions, mistake).toJson());
    }
    assertThat(digest(all.toString().replaceAll(":rank=counter|:stamp=hand", "")))
        .isEqualTo(digest);
  }

  @Test
  void aTeachersPuzzlesKeepTheirOwnFields() {
    List<OldDraws.Item> items =
        OldDraws.exam(
            json(
                "{'covers':[],'questions':2,'puzzles':["
                    + "{'id':'a','kind':'policy','policy':'nfu','frames':2,'refs':'1 2 3'},"
                    + "{'id':'b','title':'T','generator':'LRU','level':1,'edition':2},"
                    + "{'id':'c','generator':'opt'}]}"),
            5);
    SeededRandom random = new SeededRandom(5);
    random.next();
    JsonObject drawn =
        OldDraws.question(json("{'generator':'lru','level':1,'edition':2}"), random.next());
    assertThat(items)
        .containsExactly(
            new OldDraws.Item(
                "a",
                json(
                    "{'id':'a','kind':'policy','policy':'nfu:rank=counter','frames':2,'refs':'1 2"
                        + " 3'}")),
            new OldDraws.Item("lru", Json.object(json("{'id':'b','title':'T'}"), drawn)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          {'policy':' AGING : tick=3','unlike':['nfu']}; {'policy':'aging:tick=3:rank=counter','unlike':['nfu:rank=counter']}
          {'rivals':['lru','WSClock']}; {'rivals':['lru','wsclock:stamp=hand']}
          {'policies':['aging','aging:RANK=r']}; {'policies':['aging:rank=counter','aging:RANK=r']}
          {'given':{'policy':['nfu'],'refs':'nfu'}}; {'given':{'policy':['nfu:rank=counter'],'refs':'nfu'}}
          {'goal':{'more':'nfu @ 4','than':'nfu@3'}}; {'goal':{'more':'nfu:rank=counter@4','than':'nfu:rank=counter@3'}}
          {'goal':{'faults':{'aging@3':7}}}; {'goal':{'faults':{'aging:rank=counter@3':7}}}
          {'claims':[{'example':{'runs':['nfu@3']}}]}; {'claims':[{'example':{'runs':['nfu:rank=counter@3']}}]}
          {'title':'aging','topics':['nfu'],'refs':['nfu']}; {'title':'aging','topics':['nfu'],'refs':['nfu']}
          """)
  void theOldDefaultIsWrittenWhereverAPolicyIsNamed(String saved, String expected) {
    JsonObject puzzle = json(saved);
    assertThat(OldDraws.fixed(puzzle)).isEqualTo(json(expected));
    assertThat(puzzle).isEqualTo(json(saved));
  }

  @Test
  void aBuiltInClaimIsWrittenOutAsItWas() {
    assertThat(OldDraws.fixed(json("{'claims':['Aging-Exact']}")).toString())
        .contains("\"claim\":\"Aging can tell which", "\"true\":false");
  }

  @ParameterizedTest
  @CsvSource({"aging:rank=r, aging", "aging:tick=9, 'aging, aging:tick=9'", "lru, aging"})
  void anOldMoveStillNamesItsPolicy(String other, String move) {
    JsonObject puzzle =
        OldDraws.fixed(
            json(
                "{'kind':'deduce','form':'policy','frames':2,'refs':'1 2 3 2 1 4','victims':'1 3"
                    + " 1','policies':['aging','"
                    + other
                    + "']}"));
    Position position = Generator.read(Node.parse("a save", puzzle.toString())).start();
    assertThat(position.play(move).verdict()).isNotEqualTo(Reply.Verdict.UNREADABLE);
  }
}
