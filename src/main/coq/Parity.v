(** Parity.

    Call two tokens inverted if the one on the higher vertex has the lower color. Where no color repeats, each swap
    changes the number of inverted pairs by an odd amount. So all solutions have one parity of length, and a bound on the
    length can be rounded up to it. *)
From TokenSwap Require Export PairSums.

Definition inverted (u : vertex) (a : color) (w : vertex) (c : color) : Z := one_if (a <? c).

Section Parity.
  Context (G : instance).

  Let twice_inverted : coloring -> Z := pair_total G (fun v => v) inverted.

  Definition has_parity : bool := forallb (fun e => cost G e =? 1) (edges G) && all_differ (map (initial G) (vertices G)).

  Definition round_to_parity (bound : Z) : Z :=
    if has_parity then bound + (bound + (twice_inverted (initial G) - twice_inverted (target G)) / 2) mod 2 else bound.

  Context (wf : well_formed G).

  Lemma swap_is_odd f u v : NoDup (map f (vertices G)) -> In (u, v) (edges G) ->
    exists k, twice_inverted f - twice_inverted (swap (u, v) f) = 4 * k + 2.
  Proof.
    intros Hf He. unfold twice_inverted. rewrite pair_total_swap by assumption.
    apply (edge_ends _ wf) in He as (Hu & Hv & Huv).
    assert (Hdiffer : forall x y, In x (vertices G) -> In y (vertices G) -> x <> y -> f x <> f y)
      by eauto using no_dup_injective.
    set (others := drop_with_others _ _ _ f u v).
    assert (2 | others (f u) - others (f v)) as [k ->].
    { unfold others, drop_with_others, sum_without. rewrite <- sum_sub. apply sum_even. intros w Hw.
      pose proof (Hdiffer u w Hu Hw). pose proof (Hdiffer v w Hv Hw). apply Z.mod_divide; [lia|].
      unfold term, inverted. compare_all; try reflexivity; lia. }
    pose proof (Hdiffer u v Hu Hv Huv). unfold term, inverted, one_if.
    compare_all; try lia; (exists k; lia) || (exists (k - 1); lia).
  Qed.

  Lemma length_parity s : NoDup (map (initial G) (vertices G)) -> forall f, rearranged G f -> solution G f s ->
    exists k, twice_inverted f - twice_inverted (target G) = 4 * k + 2 * Z.of_nat (length s).
  Proof.
    intros Hdiffer. induction s as [|[u v] s IH]; intros f Hf Hs.
    - exists 0. unfold twice_inverted. rewrite (pair_total_alike _ _ _ f (target G)) by apply Hs. simpl. lia.
    - apply solution_cons in Hs as [He Hs]. destruct (IH _ (rearranged_swap wf _ _ He Hf) Hs) as [k Hk].
      destruct (swap_is_odd f u v) as [j Hj]; [now apply (Permutation_NoDup (Permutation_sym Hf))|assumption|].
      exists (k + j). cbn [length]. lia.
  Qed.

  Theorem parity_sound bound : price_at_least G bound -> price_at_least G (round_to_parity bound).
  Proof.
    unfold round_to_parity. destruct has_parity eqn:E; [|trivial]. intros Hbound s Hs. specialize (Hbound s Hs).
    apply andb_prop in E as [Hunit Hdiffer%all_differ_sound]. rewrite forallb_forall in Hunit.
    destruct (length_parity s Hdiffer _ rearranged_initial Hs) as [k ->].
    assert (price G s = 1 * Z.of_nat (length s)).
    { rewrite <- sum_const. apply sum_ext. intros e He. now apply Z.eqb_eq, Hunit, Hs. }
    Z.div_mod_to_equations. lia.
  Qed.
End Parity.
