package dev.csp.tools.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelDataTest {
  private static final String MODEL =
      """
      type nurse; type day; type shift = {off, early};
      type origin = day;
      param most[nurse];
      param senior[nurse] : boolean;
      param away[nurse] : set of day;
      param need[day, shift] default 0;
      param wish[nurse, day] default 0;
      param gap[day, day];
      param trip[origin, day];
      param usual[nurse] : shift;
      param N; param weight[1..N]; param grid[1..2, 1..N]; param limit;
      csp main() begin var d : day; constraint { d != last(day) } end
      """;
  private static final String NURSES =
      "Nurse,Most,Senior,Away\nKim,5,yes,Tue\n\"Zoë, part time\",3,no,\"Mon, Tue\"\n";
  private static final String DAYS = "day\nMon\nTue\n";
  private static final Object GAP = Parameters.Gap.DEFAULT;

  private final List<String> warnings = new ArrayList<>();

  /** Takes the text of each file, with {@code NAME=} before it if it has a name. */
  private Map<String, Object> bind(String... files) {
    List<Input> inputs = new ArrayList<>();
    for (String file : files) {
      String[] parts =
          file.matches("(?s)(?!sep)[a-z]+=.*") ? file.split("=", 2) : new String[] {null, file};
      inputs.add(new Input(parts[0], new Source("file" + (inputs.size() + 1), parts[1]), false));
    }
    return ModelData.bind(
        inputs, CheckedModel.schemaOf(new Source("test.csp", MODEL), Dialect.CSP), warnings::add);
  }

  private static String lines(String text) {
    return text.replace('/', '\n');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NURSES,
        "\uFEFFnurse;MOST;senior;away\r\nKim;5,0;x;Tue\r\nZoë, part time;3;;Mon|Tue\r\n;;;\r\n",
        "sep=|\nnurse|most|senior|away\nKim|5|true|Tue\nZoë, part time|3|FALSE|Mon;Tue",
        "Our nurses,,,\n,,,\n away , senior , m_ost , nurse ,\n Tue , 1 , 5.0 , Kim ,\n\n \"mon,Tue\" , 0 , 3E+00 , \"Zoe\u0308,\u00A0part\ntime\" ,\n",
        "```csv\nnurse\tmost\tsenior\taway\nKim\t\uFF15\tyes\tTue\nZoë, part time\t3\tno\tMon, Tue\n```\n",
        """
        {"staff": [{"Nurse": "Kim", "most": 5, "senior": true, "away": ["Tue"]},
                   {"Nurse": "Zoë, part time", "most": 3.0, "senior": "no", "away": "Mon, Tue"}]}""",
        """
        {"nurse": ["Kim", "Zoë, part time"], "most": {"Zoë, part time": 3, "Kim": 5},
         "senior": [true, false], "away": {"Kim": ["Tue"], "Zoë, part time": ["Mon", "Tue"]}}"""
      })
  void tableIsReadHoweverItIsSaved(String file) {
    assertThat(bind(file, DAYS))
        .isEqualTo(
            Map.of(
                "nurse", List.of("Kim", "Zoë, part time"),
                "day", List.of("Mon", "Tue"),
                "most", List.of(5, 3),
                "senior", List.of(true, false),
                "away", List.of(List.of("Tue"), List.of("Mon", "Tue"))));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nurse,Mon,Tue/Kim,1,2/\"Zoë, part time\",3,4",
        ",Tue,Mon/\"Zoë, part time\",4,3/Kim,2,1",
        "Tue,Mon,Nurse/2,1,Kim/4,3,\"Zoë, part time\"",
        "day;Kim;Zoë, part time/Mon;1;3/Tue;2;4",
        ";Kim;Zoë, part time/Mon;1;3/Tue;2;4",
        "Wishes in March,,/,,/,Mon,Tue/Kim,1,2/\"Zoë, part time\",3,4",
        "nurse,Mon,Tue,Notes/Kim,1,2,new/\"Zoë, part time\",3,4,",
        "nurse,Mon,Tue/Kim,1,2/\"Zoë, part time\",3,4/Total,4,6",
        "1,2/3,4",
        "day,nurse,wish/Mon,Kim,1/Tue,Kim,2/Mon,\"Zoë, part time\",3/Tue,\"Zoë, part time\",4"
      })
  void matrixIsReadHoweverItLies(String file) {
    assertThat(bind("wish=" + lines(file), NURSES, DAYS))
        .containsEntry("wish", List.of(List.of(1, 2), List.of(3, 4)));
  }

  @Test
  void missingRowsAndEmptyCellsTakeTheDefault() {
    assertThat(bind(lines("shift,day,need/early,Mon,2/off,Mon,/early,Tue,1")))
        .containsEntry("day", List.of("Mon", "Tue"))
        .containsEntry("need", List.of(List.of(GAP, 2), List.of(GAP, 1)));
  }

  @Test
  void fileMayWriteItsLabelsInAnotherCase() {
    assertThat(bind(lines("day,shift,need/Mon,early,2"), "wish=" + lines("NURSE,MON/Kim,1")))
        .containsEntry("day", List.of("Mon"));
  }

  @Test
  void rowsOfSeveralTablesAddUp() {
    assertThat(bind(DAYS, lines("day,shift,need/Mon,early,2"), lines("day,shift,need/Tue,off,1")))
        .containsEntry("need", List.of(List.of(GAP, 2), List.of(1, GAP)));
  }

  @Test
  void withoutAKeyTheRowsAreTheIndex() {
    assertThat(bind(lines("weight,limit/4,20/9,/5,"), "grid=" + lines("1,2,3/4,5,6")))
        .isEqualTo(
            Map.of(
                "weight",
                List.of(4, 9, 5),
                "limit",
                20,
                "grid",
                List.of(List.of(1, 2, 3), List.of(4, 5, 6))));
  }

  @Test
  void enumerationInTwoDimensionsHasNumberedColumnsOrAnotherName() {
    List<List<Integer>> expected = List.of(List.of(0, 1), List.of(2, 3));

    assertThat(bind(DAYS, lines("day2,day 1,gap/Mon,Mon,0/Tue,Mon,1/Mon,Tue,2/Tue,Tue,3")))
        .containsEntry("gap", expected);
    assertThat(bind(DAYS, lines("day,origin,trip/Mon,Mon,0/Tue,Mon,1/Mon,Tue,2/Tue,Tue,3")))
        .containsEntry("trip", expected);
  }

  @Test
  void shuffledRowsDoNotDecideAnOrderThatASortedFileGives() {
    Map<String, Object> data =
        bind(
            lines("day,shift,need/Tue,early,1/Mon,off,2/Tue,off,3/Wed,early,4"),
            "wish=" + lines("nurse,Mon,Tue,Wed/Kim,1,2,3"));

    assertThat(data).containsEntry("day", List.of("Mon", "Tue", "Wed"));
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("file1:2:1: warning")
        .contains("the order is taken to be Mon, Tue");
  }

  @Test
  void unusedColumnOrKeyGetsOneWarningWithTheNearestName() {
    bind(lines("nurse,Senoir/Kim,yes/Lee,no"), "{\"limt\": 2.5}");

    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0))
        .startsWith("file1:1:7: warning")
        .contains("'Senoir'; did you mean 'senior'?");
    assertThat(warnings.get(1)).startsWith("file2:1:2: warning").contains("did you mean 'limit'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "nurse,most/Kim,5/Lee, § file2:3:5: error: row 3, column 'most': the value of most is missing",
        "nurse,most/Kim,2.5 § row 2, column 'most': expected a whole number, but this is '2.5'",
        "nurse;most/Kim;1,000 § '1,000' may mean 1 or 1000",
        "nurse,most/Kim,9999999999 § fits 32 bits",
        "nurse,most/Kim,1E999999999 § expected a whole number",
        "nurse,most/\"Kim/Lee\",1/Kim Lee,2 § file2:4:1: error: row 3, column 'nurse': 'Kim Lee' is given twice",
        "nurse,most/,1 § row 2, column 'nurse': expected a value of nurse, but this is empty",
        "nurse,most/Kim,Lee,1 § row 2, column 3: this row is longer than the header",
        "nurse,most/\"Kim,1 § row 2, column 1: a quote is not closed",
        "nurse,senior/Kim,no/Lee, § row 3, column 'senior': the value of senior is missing",
        "nurse,away/Kim,Mon;Teu § row 2, column 'away': 'Teu' is not a value of day; did you mean 'Tue'?",
        "nurse,usual/Kim,night § 'night' is not a value of shift; the nearest is",
        "day,shift,need/Mon,off,1/Mon,off,1 § row 3, column 'day': need[Mon, off] is given twice",
        "nurse,day,wish/Kim,Mon,1/kim,Tue,2 § row 3, column 'nurse': 'kim' is nearly 'Kim'",
        "nurse,day,most/Kim,Mon,1/Kim,Tue,2 § row 3, column 'most': most[Kim] has another value in an earlier row",
        "day,need/Mon,1 § need[day, shift] needs a column 'shift'",
        "day,day,gap/Mon,Mon,1 § file2: error: no row gives gap[Mon, Tue]",
        "wish=nurse,Mon,Teu/Kim,1,2 § row 1, column 3: 'Teu' is not a value of day; did you mean 'Tue'?",
        "wish=nurse,Mon,Tue/Kim,1,n.a. § row 2, column 'Tue': expected a whole number",
        "grid=1,2/n.a.,4/5,6 § row 2, column 1: expected a whole number",
        "1,2/3,4 § a matrix for one param is given as NAME=FILE",
        "wihs=1 § did you mean 'wish'?",
        "` ` § the file is empty",
        "{\"gap\": {\"Mon\": [1, 2]}} § file2:1:9: error: gap[day, day] has no value for 'Tue'",
        "{\"gap\": [[1, 2], [3]]} § file2:1:18: error: gap[day, day] needs one value for each day",
      })
  void mistakeIsNamedWithItsPlace(String file, String message) {
    assertThatThrownBy(() -> bind(DAYS, lines(file)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 300, seed = "1")
  void labelComesBackFromItsCell(
      @ForAll
          @Chars({'=', '+', '-', '@', '\'', '"', ',', ';', 'a', '1'})
          @StringLength(min = 1, max = 5)
          String label) {
    String cell = Cells.written(label);

    assertThat(cell).doesNotMatch("\"?[=+\\-@].*");
    assertThat(bind("nurse,most\n" + cell + ",1\n")).containsEntry("nurse", List.of(label));
  }
}
