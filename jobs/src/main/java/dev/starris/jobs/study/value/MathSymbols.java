package dev.starris.jobs.study.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The commands of TeX that stand for one character or one word. They need no package. */
public final class MathSymbols {
  private static final String NAMES_AND_CHARACTERS =
      """
      alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
      kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ tau τ upsilon υ phi ϕ varphi φ
      chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω
      le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ ll ≪ gg ≫ in ∈ to → rightarrow → pm ± times ×
      cdot · infty ∞ ell ℓ circ ∘ star ⋆ ast ∗ dagger † prime ′ sum ∑ ldots …
      max max min min log log ln ln exp exp Pr Pr sin sin cos cos det det""";

  private static final Map<String, String> BY_NAME = byName();

  private MathSymbols() {}

  static Optional<String> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** The command, without its backslash, for a character such as α. */
  public static Optional<String> nameOf(String character) {
    return BY_NAME.keySet().stream()
        .filter(name -> character.equals(BY_NAME.get(name)))
        .findFirst();
  }

  private static Map<String, String> byName() {
    Map<String, String> symbols = new LinkedHashMap<>();
    String[] words = NAMES_AND_CHARACTERS.split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      symbols.put(words[i], words[i + 1]);
    }
    return symbols;
  }
}
