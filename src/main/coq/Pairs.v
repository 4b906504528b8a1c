(** Evidence [potential] with pairs.

    Each two facts "color on vertex" have a term. A swap of a on u with b on v changes the term of that pair, and the terms
    of each of the two with every other token. For the move of a, charge each other token an amount by its color. Each
    other vertex then adds at most the greatest drop less that amount, over the colors that could be there. The amounts
    add up to a known sum, since the other tokens are all but a and b. If this limits the drop of every swap to
    [slope_rise] / [slope_run] times its cost, the whole drop bounds the price. *)
From TokenSwap Require Export PairSums.

Record pair_potential := {
  values : vertex -> color -> vertex -> color -> Z;
  (** By the vertex that a color leaves, the one that it enters, that color, and the other token's. *)
  multipliers : vertex -> vertex -> color -> color -> Z;
  slope_rise : Z;
  slope_run : Z
}.

Section Pairs.
  Context (G : instance) (P : pair_potential).

  Definition pair_term := term (fun v => v) (values P).

  Definition pair_height : coloring -> Z := pair_total G (fun v => v) (values P).

  Definition greatest_of (term : color -> Z) (choices : list color) : Z :=
    match choices with [] => 0 | c :: rest => greatest term (term c) rest end.

  Definition limit_with_others (palette : list color) (is_lone : color -> bool) u v a : Z :=
    let amount := multipliers P u v a in
    let others := if is_lone a then filter (fun c => negb (c =? a)) palette else palette in
    sum_without u v (fun w => greatest_of (fun c => pair_term u a w c - pair_term v a w c - amount c) others) (vertices G)
    + sum (fun w => amount (initial G w)) (vertices G) - amount a.

  Definition slope_holds : bool :=
    let palette := colors G in
    let limit := limit_with_others palette (lone G) in
    let size := room G in
    (0 <? slope_rise P) && (0 <? slope_run P) &&
    forallb (fun '(u, v) =>
      let forward := memo size (limit u v) in
      let backward := memo size (limit v u) in
      let allowed := slope_rise P * cost G (u, v) in
      forallb (fun a => forallb (fun b => (a =? b) ||
        (slope_run P * (forward a - multipliers P u v a b + backward b - multipliers P v u b a
                        + pair_term u a v b - pair_term v a u b) <=? allowed)) palette) palette) (edges G).

  Definition pairs_bound : Z :=
    if slope_holds then divide_up (slope_run P * (pair_height (initial G) - pair_height (target G))) (2 * slope_rise P)
    else 0.

  Context (wf : well_formed G).

  Lemma greatest_of_ge term c choices : In c choices -> term c <= greatest_of term choices.
  Proof. destruct choices; intros []; simpl; subst; auto using greatest_floor, greatest_ge. Qed.

  Lemma others_limited f u v : rearranged G f -> In u (vertices G) -> In v (vertices G) -> u <> v ->
    drop_with_others G (fun v => v) (values P) f u v (f u)
      <= limit_with_others (colors G) (lone G) u v (f u) - multipliers P u v (f u) (f v).
  Proof.
    intros Hf Hu Hv Huv. unfold limit_with_others, drop_with_others. set (amount := multipliers P u v (f u)).
    rewrite <- (rearranged_sum f amount Hf), (sum_apart u v (fun w => amount (f w))) by auto using vertices_differ.
    match goal with |- ?drop <= ?most + (_ + _ + ?charged) - _ - _ => enough (drop - charged <= most) by lia end.
    unfold sum_without. rewrite <- sum_sub. apply sum_le. intros w Hw. compare_all; cbn [orb]; try lia.
    apply (greatest_of_ge (fun c => pair_term u (f u) w c - pair_term v (f u) w c - amount c)).
    pose proof (rearranged_color f w Hf Hw). destruct (lone G (f u)) eqn:Hlone; [|assumption].
    apply filter_In. split; [assumption|]. apply negb_true_iff, Z.eqb_neq. eauto using (lone_unique (G := G)).
  Qed.

  Lemma drop_reversed f u v a :
    drop_with_others G (fun v => v) (values P) f v u a = - drop_with_others G (fun v => v) (values P) f u v a.
  Proof. rewrite Z.opp_eq_mul_m1, Z.mul_comm. unfold drop_with_others, sum_without. rewrite <- sum_mul.
    apply sum_ext. intros. compare_all; cbn [orb]; lia.
  Qed.

  Lemma pairs_drop f s : slope_holds = true -> rearranged G f -> solution G f s ->
    slope_run P * (pair_height f - pair_height (target G)) <= 2 * slope_rise P * price G s.
  Proof.
    intros [[Hrise%Z.ltb_lt Hrun%Z.ltb_lt]%andb_prop Hslope]%andb_prop. unfold price.
    rewrite <- sum_mul, Z.mul_sub_distr_l. apply (telescope wf (fun f => slope_run P * pair_height f)); clear f s.
    { intros. f_equal. now apply pair_total_alike. }
    intros f u v Hf He. rewrite <- Z.mul_sub_distr_l. unfold pair_height. rewrite pair_total_swap by assumption.
    pose proof (cost_positive _ wf _ He). destruct (edge_ends _ wf _ _ He) as (Hu & Hv & Huv).
    rewrite forallb_forall in Hslope. specialize (Hslope _ He). cbv beta iota zeta in Hslope.
    rewrite forallb_forall in Hslope. specialize (Hslope _ (rearranged_color f u Hf Hu)).
    rewrite forallb_forall in Hslope. specialize (Hslope _ (rearranged_color f v Hf Hv)).
    apply orb_prop in Hslope as [->%Z.eqb_eq|Hslope%Z.leb_le].
    - rewrite (term_symmetric _ _ v). nia.
    - pose proof (others_limited f u v Hf Hu Hv Huv) as Hforward.
      pose proof (others_limited f v u Hf Hv Hu (not_eq_sym Huv)) as Hbackward.
      rewrite drop_reversed in Hbackward. unfold memo, pair_term in Hslope. nia.
  Qed.

  Theorem pairs_sound : price_at_least G pairs_bound.
  Proof.
    unfold pairs_bound. destruct slope_holds eqn:E; [|now apply zero_bound].
    intros s Hs. apply divide_up_le; [|now apply pairs_drop; [|apply rearranged_initial|]].
    apply andb_prop in E as [[?%Z.ltb_lt _]%andb_prop _]. lia.
  Qed.
End Pairs.
