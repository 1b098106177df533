package dev.csp.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The productions from which {@link RandomMethods} writes Java. A hole such as {@code $I} takes an
 * expression of that type. {@code $i} and its like take a local of the type that can be assigned or
 * changed, and {@code $S} takes statements. {@code «v:I ...»} declares a fresh name v of a type for
 * the text inside, and {@code «v>I ...»} does so for a lambda.
 */
final class MethodGrammar {
  /** The Java type of each sort of expression. */
  static final Map<Character, String> TYPES =
      Map.ofEntries(
          Map.entry('I', "int"),
          Map.entry('L', "long"),
          Map.entry('D', "double"),
          Map.entry('B', "boolean"),
          Map.entry('H', "Hue"),
          Map.entry('T', "String"),
          Map.entry('A', "int[]"),
          Map.entry('C', "List<Integer>"),
          Map.entry('U', "Set<Integer>"),
          Map.entry('M', "Map<Integer, Integer>"),
          Map.entry('G', "Map<Hue, List<Integer>>"),
          Map.entry('X', "BitSet"),
          Map.entry('P', "Pair"),
          Map.entry('Y', "Tally"),
          Map.entry('Q', "Deque<Integer>"),
          Map.entry('W', "int[][]"),
          Map.entry('K', "Set<Object>"),
          Map.entry('O', "TreeSet<Integer>"),
          Map.entry('F', "Figure"));

  /** What a model inherits: its variables, its data, and code of many kinds. */
  static final String BASE =
      """
      abstract class Base {
        enum Hue { RED, GREEN, BLUE; boolean isWarm() { return this == RED; } }
        record Pair(int left, int right) { int gap() { return Math.abs(left - right); } }
        record Job(String name, int size, Hue hue, List<Integer> needs) {}
        sealed interface Figure { int area(); }
        record Square(int side) implements Figure { public int area() { return side * side; } }
        record Strip(int length) implements Figure { public int area() { return 6 / length; } }
        static final class Tally {
          int total;
          final int[] bins = new int[3];
          Tally add(int amount) { total += amount; bins[Math.floorMod(amount, 3)]++; return this; }
          int take() { if (total < 0) throw new ArithmeticException(); return total--; }
        }
        static final int LIMIT = 2;
        @Param int n = 3;
        @Param int zero = 0;
        @Param int[] weight = {4, -1, 7};
        @Param int[][] cost = {{1, 2, 9}, {0, 5}, {3, 7, 2}};
        @Param long[] cents = {5_000_000_000L, -3, Long.MAX_VALUE};
        @Param List<Job> jobs = List.of(new Job("ab", 2, Hue.RED, List.of(1)), new Job("c", 0, Hue.BLUE, List.of()), new Job("ab", 5, Hue.RED, List.of(0, 2)));
        @Param Map<Integer, Integer> price = Map.of(0, 3, 2, 300, -1, 3);
        final Tally scratch = new Tally();
        final IntPredicate isAboveX = value -> value > this.x;
        @Var @Domain(values = {-1, 0, 1, 3}) int x;
        @Var(size = "n") @Domain("0..weight.length - 1") int[] a;
        @Var Hue hue;
        @Var boolean on;
        static int pick(Object any) { return 1; }
        static int pick(String text) { return 2; }
        static int strict(int value) { if (value == 7) throw new IllegalStateException("seven"); return value; }
        static int gcd(int p, int q) { return q == 0 ? p : gcd(q, p % q); }
        static boolean isPrime(int p) { for (int d = 2; d < Math.min(p, 9); d++) if (p % d == 0) return false; return p > 1; }
        static List<Integer> digits() { return new ArrayList<>(List.of(2, 0, 1)); }
        static void bump(int[] counts, int place) { counts[place]++; }
        int weightOf(int place) { return weight[place] * n; }
        int sumFrom(int place) { return place >= n ? 0 : a[place] + sumFrom(place + 1); }
        int walk(int at, int fuel) { return fuel == 0 || at == 0 ? 0 : 1 + walk(a[at], fuel - 1); }
        Tally cleared() { scratch.total = 0; return scratch; }
      }
      """;

  /** For each sort, the productions that end a derivation. */
  static final Map<Character, List<String>> LEAVES =
      parse(
          """
          I x ; x ; a[0] ; a[1] ; a[2] ; a[0] ; a[1] ; 0 ; 1 ; 2 ; 3 ; (-1) ; n ; LIMIT
          L 1L ; ((long) x) ; cents[a[0]] ; 3_000_000_000L ; ((long) a[1])
          D 0.5 ; 2.5 ; 0.1 ; ((double) x) ; (a[1] / 2.0)
          B on ; (x > 0) ; (a[0] == a[1]) ; (a[2] != x) ; (hue == Hue.RED) ; (a[1] < a[2]) ; (n > 2)
          H hue ; hue ; Hue.GREEN ; Hue.values()[a[0]]
          T "ab" ; hue.name() ; jobs.get(a[0]).name()
          A a.clone() ; (new int[3]) ; weight.clone() ; (new int[] {x, 1})
          C new ArrayList<Integer>() ; digits() ; new LinkedList<>(List.of(x, a[0]))
          U new HashSet<Integer>() ; new LinkedHashSet<Integer>() ; new TreeSet<Integer>() ; new HashSet<>(digits())
          M new HashMap<Integer, Integer>() ; new TreeMap<Integer, Integer>() ; new LinkedHashMap<Integer, Integer>() ; new HashMap<>(price)
          G new HashMap<Hue, List<Integer>>() ; new EnumMap<Hue, List<Integer>>(Hue.class)
          X new BitSet()
          P new Pair(x, a[0]) ; new Pair(1, 1)
          Y new Tally()
          Q new ArrayDeque<Integer>() ; new LinkedList<Integer>()
          W new int[3][3] ; new int[][] {a.clone(), {1}, new int[2]}
          K new HashSet<Object>()
          O new TreeSet<Integer>() ; new TreeSet<>(List.of(0, 2)) ; new TreeSet<Integer>(Comparator.reverseOrder())
          F ((Figure) new Square(x)) ; ((Figure) new Strip(a[0]))
          Z Arrays.stream(a) ; IntStream.range(0, n) ; IntStream.of(x, a[1])
          R a[0] ; a[1] ; a[2] ; 1 ; 0
          """);

  /** R is an index that is mostly inside its array, and Z is a stream of ints. */
  static final Map<Character, List<String>> BRANCHES =
      parse(
          """
          I ($I + $I) ; ($I + $I) ; ($I - $I) ; ($I - $I) ; ($I * $I) ; ($I / $I) ; ($I % $I) ; ($I / 2) ; (-$I) ; ($B ? $I : $I) ; ($B ? $I : $I)
          I ($I & $I) ; ($I | $I) ; ($I ^ $I) ; (1 << $I) ; ($I >> $I) ; ($I >>> 1) ; (~$I) ; Integer.bitCount($I) ; ($I * 1_500_000_000) ; ($I + Integer.MAX_VALUE)
          I Math.abs($I) ; Math.max($I, $I) ; Math.min($I, $I) ; Math.floorMod($I, $I) ; Math.floorDiv($I, 2) ; Math.addExact($I, $I) ; Integer.compare($I, $I) ; Integer.signum($I)
          I ((int) $L) ; ((int) $D) ; ((int) (byte) ($I * 100)) ; ((int) (char) ($I - 1)) ; Math.toIntExact($L) ; Long.compare($L, $L) ; Long.bitCount($L)
          I a[$R] ; a[$R] ; weight[$R] ; cost[$R][$R] ; $A[$R] ; $a[$R] ; $a[$R] ; $a.length ; $w[$R][$R] ; $H.ordinal() ; $H.compareTo($H) ; $T.length() ; ((int) $T.charAt($R))
          I jobs.get($R).size() ; price.getOrDefault($I, $I) ; weightOf($R) ; sumFrom($R) ; walk($R, 3) ; gcd($R, $R) ; strict($I) ; pick((Object) $T) ; #I($I, $B)
          I $c.size() ; ((int) $c.get($R)) ; $C.indexOf($I) ; Collections.frequency($C, $I) ; $u.size() ; $m.size() ; ((int) $m.getOrDefault($I, $I)) ; $x.cardinality() ; $x.nextSetBit($R) ; $k.size()
          I $P.gap() ; $P.left() ; $y.total ; $y.take() ; $y.bins[$R] ; $F.area() ; $q.size() ; $g.getOrDefault($H, List.of()).size() ; cleared().add($I).total ; ($i++) ; ($i += $I)
          I $Z.sum() ; $Z.max().orElse($I) ; $Z.min().orElse(9) ; $Z.findFirst().orElse(-2) ; ((int) $Z.filter(«v>I v -> $B»).count()) ; ((int) $Z.distinct().count()) ; $Z.reduce(1, «v>I «w>I (v, w) -> $I»»)
          I $m.values().stream().mapToInt(Integer::intValue).sum() ; $u.stream().max(Comparator.naturalOrder()).orElse(0) ; ((int) Optional.ofNullable($m.get($I)).map(«v>I v -> $I»).orElse(4))
          I (switch ($H) { case RED -> $I; case GREEN -> $I; default -> $I; }) ; (switch ($I) { case 0, 2 -> $I; case 1 -> $I; default -> $I; }) ; (switch ($T) { case "ab" -> $I; case "RED" -> 1; default -> $I; })
          I LocalDate.of(2024, 2, 27).plusDays($R).getDayOfMonth() ; $Z.summaryStatistics().getMax() ; Objects.requireNonNullElse($o.ceiling($I), 5).intValue() ; Constraints.count($A, $I) ; Constraints.sum($I, $I)
          I jobs.stream().min(Comparator.comparingInt(«v>J (Job v) -> v.size() * $I»)).orElseThrow().size() ; Stream.<Figure>of($F).mapToInt(«v>F v -> v instanceof Square vs ? vs.side() : $I»).sum()
          L ($L + $L) ; ($L - $L) ; ($L * $L) ; ($L / $L) ; ($L % 3) ; ((long) $I) ; ((long) $I) ; ($B ? $L : $L) ; Math.max($L, $L) ; Math.min($L, $L) ; Math.abs($L) ; (1L << ($I * 21)) ; ($L | $L) ; ($L & $L) ; ($L >> 2)
          L Math.round($D) ; ((long) $D) ; $Z.asLongStream().sum() ; $Z.mapToLong(«v>I v -> $L»).max().orElse(0)
          L $Z.boxed().collect(Collectors.groupingBy(«v>I v -> $I», Collectors.counting())).values().stream().mapToLong(«v>L v -> v * v»).sum()
          D ($D + $D) ; ($D - $D) ; ($D * $D) ; ($D / $D) ; ($D / 4) ; ((double) $I) ; ($B ? $D : $D) ; Math.abs($D) ; Math.max($D, $D) ; Math.sqrt($D) ; Math.floor($D) ; Math.ceil($D) ; (-$D) ; Math.pow($D, 2) ; ((double) (float) $D)
          D $Z.average().orElse(1.5) ; $Z.mapToDouble(«v>I v -> $D»).sum()
          B ($I == $I) ; ($I != $I) ; ($I < $I) ; ($I <= $I) ; ($I > $I) ; ($I >= $I) ; ($I == $I) ; ($I < $I) ; ($L < $L) ; ($L == $L) ; ($D < $D) ; ($D >= $D) ; ($D == $D)
          B ($B && $B) ; ($B || $B) ; ($B && $B) ; ($B || $B) ; (!$B) ; ($B ^ $B) ; ($B & $B) ; ($B == $B) ; ($B ? $B : $B) ; ($H == $H) ; $H.isWarm() ; $T.equals($T) ; $T.startsWith("a") ; $P.equals($P) ; ($F instanceof Square)
          B $u.add($I) ; $u.contains($I) ; $u.remove($I) ; $u.isEmpty() ; $U.equals($U) ; $c.contains($I) ; $C.equals($C) ; $m.containsKey($I) ; ($m.put($I, $I) == null) ; $x.get($R) ; $q.isEmpty() ; price.containsKey($I)
          B $k.add($P) ; $k.add(List.of($I, $I)) ; $k.add($T) ; $k.add($H) ; $k.contains($P) ; $k.add($I * 1_000_000 + $I) ; jobs.get($R).needs().contains($I) ; Arrays.equals($A, $A) ; isPrime($I) ; isAboveX.test($I) ; #B($I, $B)
          B (((1 << $R | 1 << $R) & 1 << $R) != 0) ; (((1L << a[0] | 1L << $R | 2) >> $R & 1) == 1) ; ((($i | 1 << a[1]) & 1 << a[2]) == 0)
          B $Z.allMatch(«v>I v -> $B») ; $Z.anyMatch(«v>I v -> $B») ; $Z.noneMatch(«v>I v -> $B») ; Collections.disjoint($C, $U) ; EnumSet.of($H, Hue.RED).contains($H) ; Set.of(new Pair(0, 1), new Pair(1, 1)).contains($P)
          B Constraints.allDifferent($A) ; Constraints.allDifferent($I, $I, $I) ; Constraints.circuit(a) ; Constraints.lexLess($A, $A) ; Constraints.table($A, cost) ; Constraints.increasing($A) ; Constraints.noOverlap(a, new int[] {1, $I, 2})
          H ($B ? $H : $H) ; Hue.values()[$R] ; jobs.get($R).hue()
          T ($T + $R) ; ($B ? $T : $T) ; $H.toString() ; String.valueOf($B) ; new StringBuilder().append($R).append(':').append($H).toString()
          A new int[] {$I, $I, $I} ; $Z.toArray() ; $a ; $a ; ($B ? $A : $A) ; Arrays.copyOf($A, 2) ; $w[$R] ; cost[$R].clone() ; (new int[$R + 1])
          C new ArrayList<>(List.of($I, $I)) ; $Z.boxed().collect(Collectors.toList()) ; $c ; ($B ? $C : $C) ; new ArrayList<>($O) ; new ArrayList<>(jobs.get($R).needs()) ; new ArrayList<>($g.getOrDefault($H, List.of()))
          U $Z.boxed().collect(Collectors.toSet()) ; new HashSet<>($C) ; $u ; new HashSet<>($m.keySet())
          M $Z.boxed().collect(Collectors.toMap(«v>I v -> $I», «v>I v -> $I», Integer::sum)) ; $m
          G $Z.boxed().collect(Collectors.groupingBy(«v>I v -> $H»))
          X $x
          P new Pair($I, $I) ; ($B ? $P : $P)
          Y $Y.add($I) ; ($B ? $Y : $Y) ; $y
          Q new ArrayDeque<>($C)
          W new int[][] {$A, $A, $A}
          K $k
          O new TreeSet<>($U)
          F ($B ? $F : $F) ; ((Figure) new Square($I))
          Z $Z.filter(«v>I v -> $B») ; $Z.filter(«v>I v -> $B») ; $Z.map(«v>I v -> $I») ; $Z.map(«v>I v -> $I») ; $Z.sorted() ; $Z.distinct() ; $Z.limit($R) ; $Z.skip(1) ; Arrays.stream($A) ; IntStream.range($R, $R + 2)
          Z $C.stream().mapToInt(Integer::intValue) ; IntStream.concat($Z, $Z) ; $Z.flatMap(«v>I v -> IntStream.of(v, $I)») ; $Z.takeWhile(«v>I v -> $B») ; $Z.dropWhile(«v>I v -> $B») ; IntStream.iterate($R, «v>I v -> a[v]»).limit(3)
          Z $Z.boxed().sorted(Comparator.comparing(«v>I (Integer v) -> a[Math.floorMod(v, 3)]»).reversed()).mapToInt(Integer::intValue) ; jobs.stream().filter(«v>J v -> v.hue() == $H»).mapToInt(Job::size)
          R Math.floorMod($I, 3) ; Math.floorMod($I, 3) ; a[$R] ; ($B ? $R : $R) ; Math.max(-1, Math.min(3, $I))
          """);

  /**
   * A loop's body is marked by {@code $V}, in which {@code break} and {@code continue} may stand.
   */
  static final List<String> STATEMENTS =
      parse(
              """
              S if ($B) { $S } ; if ($B) { $S } ; if ($B) { $S } else { $S } ; if ($B) { $E } ; if ($B) { $E } ; if ($B) { $S $E }
              S $i = $I; ; $i += $I; ; $i += $I; ; $i++; ; if ($B) $i++; ; $i = Math.max($i, $I); ; $l += $L; ; $l = $L; ; $d += $D; ; $b &= $B; ; $b |= $B; ; $b = $B; ; $h = $H; ; $t = $T; ; $p = $P; ; $f = $F; ; $i |= 1 << $R;
              S $a[$R] = $I; ; $a[$R] += $I; ; $a[$R]++; ; $w[$R][$R] += $I; ; bump($a, $R); ; Arrays.fill($a, $I); ; Arrays.sort($a); ; System.arraycopy(a, $R, $a, 0, 1);
              S $c.add($I); ; $c.add($I); ; $c.remove($R); ; $c.remove(Integer.valueOf($I)); ; $c.set($R, $I); ; $c.add($R, $I); ; $c.sort(null); ; $c.addAll($O); ; $c.removeIf(«v>I v -> $N»); ; Collections.reverse($c); ; $c.clear();
              S $u.add($I); ; $u.add($I); ; $u.remove($I); ; $u.retainAll($C); ; $o.add($I); ; $k.add($P); ; $x.set($R); ; $x.flip($R); ; $x.set($R, $R + 2); ; $x.or($X);
              S $m.put($I, $I); ; $m.merge($I, $I, Integer::sum); ; $m.merge($R, 1, Integer::sum); ; $m.remove($I); ; $m.putIfAbsent($I, $I); ; $m.compute($I, «v>I «w>J (v, w) -> w == null ? Integer.valueOf(v) : null»»);
              S $g.computeIfAbsent($H, «v>J v -> new ArrayList<>()»).add($I); ; $g.remove($H); ; $y.add($I); ; $y.total = $I; ; $q.push($I); ; $q.add($I); ; $q.poll(); ; $q.pollLast();
              S «v:I for (int v = 0; v < n; v++) { $V }» ; «v:I for (int v = 0; v < n; v++) { $V }» ; «v:I for (int v : a) { $V }» ; «v:I for (int v : $A) { $V }» ; «v:I for (int v : new ArrayList<>($C)) { $V }» ; «v:I for (int v : jobs.get($R).needs()) { $V }»
              S «v:J for (int v = $R; v < $R + 1 && v < 4; v++) { $V }» ; «v:J { int v = 0; while (v++ < 3 && $B) { $V } }» ; «v:J { int v = 0; do { $V } while ($B && ++v < 2); }» ; «v:D for (double v : digits()) { $V }»
              S «v:I { Set<Integer> vs = new HashSet<>(); for (int vv = $R; vs.add(vv); vv = a[vv]) { int v = vv; $V } }» ; «v:J for (int v = $R * 9; v > 0; v /= 2) { $V }» ; «v:J for (int v = $R + 3; v != 0; v = (v + 47) % 50) { $i++; }»
              S «v:I for (var vs : new TreeMap<>($M).entrySet()) { int v = vs.getKey() - vs.getValue(); $V }» ; «v:I for (int v : new TreeSet<>($U)) { $V }» ; «v:J for (List<Integer> v : $g.values()) { $i += v.size() * v.size(); }»
              S «v:J try { $S } catch (ArithmeticException | IndexOutOfBoundsException v) { $S }» ; try { $S } finally { $i++; } ; «v:J try { $S } catch (RuntimeException v) { $E }» ; if ($B && $B) throw new IllegalArgumentException("at " + $I);
              S switch ($I) { case 0: { $S } case 1: { $S } break; default: { $S } } ; switch ($H) { case RED -> { $S } case BLUE -> { $S } default -> {} } ; $Z.forEach(«v>I v -> $a[$R] += v»); ; «v:J v: { if ($B) break v; $S }»
              """)
          .get('S');

  /** The few forms that the processor compiles, and their near misses. */
  static final Map<Character, List<String>> PLAIN =
      parse(
          """
          I x ; a[0] ; a[1] ; a[$J] ; a[$J] ; $J ; ($I + $I) ; ($I - $I) ; ($I * $I) ; ($I / 2) ; ($I % 3) ; Math.abs($I) ; Math.max($I, $I) ; Math.min($I, $J) ; ($I * 1_500_000_000)
          J 0 ; 1 ; 2 ; 1 ; n ; zero ; LIMIT ; a.length ; weight[$J] ; cost[$J][0] ; ($J - $J) ; ($J + 1) ; ($J * 2_000_000_000) ; Math.min($J, 2) ; (10 / $J)
          B ($I == $I) ; ($I != $I) ; ($I < $I) ; ($I >= $I) ; ($I != $I) ; ($J < $J) ; on ; ($B && $B) ; ($B || $B) ; (!$B) ; Constraints.allDifferent(a)
          S if ($B) return false; ; if ($B && $B) { return false; } ; if ($J > $J) { $S } ; «v:J for (int v = 0; v < n; v++) { $S }» ; «v:J for (int v = Math.max($J, 0); v <= Math.min($J, 3); v++) $S»
          """);

  private MethodGrammar() {}

  private static Map<Character, List<String>> parse(String text) {
    Map<Character, List<String>> productions = new HashMap<>();
    text.lines()
        .forEach(
            line ->
                productions
                    .computeIfAbsent(line.charAt(0), sort -> new ArrayList<>())
                    .addAll(List.of(line.substring(2).split(" ; ", 0))));
    return productions;
  }
}
