(** The paper's Theorem 2 and Corollary 3: the instance built from a triple system with m elements in each set is
    solvable in at most 3m swaps exactly when the system has a perfect matching.

    From a matching to swaps: a triple swaps with its elements in X, Y and Z, in that order. This gives the three their
    target colors and the triple its color 1 back. The triples of a matching share no element, so none undoes another.

    From swaps to a matching: all 3m elements start with a wrong color, and no edge joins two of them. So a swap puts
    at most one element right, and in a solution of at most 3m swaps every swap does. No swap on the path can, because
    it has only colors that no element wants. Each swap thus hands a triple's token to a wrong element that wants it.
    A triple starts with color 1, which only X wants, so its first swap is with X. There are exactly m swaps with X,
    and their triples are all the triples that ever swap. Each element swaps with one of them: they are a matching. *)
From TokenSwap Require Export Matching Swaps.

Lemma axis_eq_dec (a b : axis) : {a = b} + {a <> b}.
Proof. decide equality. Qed.

(** The target color of the elements of a set. *)
Definition wanted (a : axis) : color := match a with SetX => 1 | SetY => 2 | SetZ => 3 end.

Section Reduction.
  Context (T : triple_system) (color_count : nat) (anchor : vertex) (Hrange : in_range T).

  Local Notation G := (reduction T color_count anchor).
  Local Notation n := (length (triples T)).
  Local Notation m := (set_size T).
  Local Notation place := (element_vertex T).

  (** * The graph and its colors *)

  Lemma place_between a k : (k < m)%nat -> Z.of_nat n <= place a k < path_start T.
  Proof. unfold element_vertex, path_start. destruct a; lia. Qed.

  Lemma place_injective a k b l : (k < m)%nat -> (l < m)%nat -> place a k = place b l -> a = b /\ k = l.
  Proof. unfold element_vertex. destruct a, b; split; reflexivity || lia. Qed.

  Lemma place_in a k : (k < m)%nat -> In (place a k) (vertices G).
  Proof.
    intros H%(place_between a). unfold path_start in H. apply in_map_iff.
    exists (Z.to_nat (place a k)). rewrite in_seq. lia.
  Qed.

  Lemma element_at_small a i : (i < n)%nat -> (element a (triple_at T i) < m)%nat.
  Proof. intros. now apply Hrange, nth_In. Qed.

  Lemma paint_triple x y z i : (i < n)%nat -> paint T x y z (Z.of_nat i) = 1.
  Proof. intros. unfold paint. compare_all; lia. Qed.

  Lemma paint_place x y z a k :
    (k < m)%nat -> paint T x y z (place a k) = match a with SetX => x | SetY => y | SetZ => z end.
  Proof. intros. unfold paint, element_vertex, path_start. destruct a; compare_all; lia. Qed.

  Lemma element_or_settled v : (exists a k, (k < m)%nat /\ v = place a k) \/ initial G v = target G v.
  Proof.
    cbn [initial target reduction]. unfold paint, path_start. compare_all; auto; left;
      [exists SetX, (Z.to_nat (v - place SetX 0))|exists SetY, (Z.to_nat (v - place SetY 0))|
       exists SetZ, (Z.to_nat (v - place SetZ 0))]; unfold element_vertex; lia.
  Qed.

  Lemma spokes_in i : (i < n)%nat -> incl (spokes_of T i) (edges G).
  Proof. intros Hi e He. apply in_or_app. left. apply in_flat_map. exists i. rewrite in_seq. split; [lia|easy]. Qed.

  Lemma edge_kinds e : In e (edges G) -> (exists i a, (i < n)%nat /\ e = spoke T i a) \/ path_start T <= snd e.
  Proof.
    intros [(i & Hi%in_seq & (a & <- & _)%in_map_iff)%in_flat_map|H]%in_app_or; [left; now exists i, a|right].
    destruct e as [u v]. unfold path_edges in H. set (path := map _ _) in H.
    assert (Hv : In v path) by (destruct (_ && _); apply in_combine_r in H; [|destruct path]; simpl in *; auto).
    apply in_map_iff in Hv as (j & <- & _). cbn [snd]. lia.
  Qed.

  (** * From a matching to swaps *)

  Definition covered (chosen : list triple) (v : vertex) : Prop := exists a t, In t chosen /\ v = place a (element a t).

  (** The elements of these triples still have their initial colors, and all else is done. *)
  Definition waiting (chosen : list triple) (f : coloring) : Prop :=
    forall v, (covered chosen v -> f v = initial G v) /\ (~ covered chosen v -> f v = target G v).

  Lemma run_spokes i f : (i < n)%nat ->
    let own a := place a (element a (triple_at T i)) in
    f (Z.of_nat i) = 1 -> (forall a, f (own a) = initial G (own a)) ->
    (forall a, run (spokes_of T i) f (own a) = target G (own a)) /\
    (forall v, (forall a, v <> own a) -> run (spokes_of T i) f v = f v).
  Proof.
    intros Hi own Htriple Hown. pose proof (fun a => element_at_small a i Hi) as Hsmall.
    assert (Horder : Z.of_nat i < own SetX < own SetY /\ own SetY < own SetZ).
    { pose proof (Hsmall SetX). pose proof (Hsmall SetY). unfold own, element_vertex. lia. }
    assert (Hinitial := fun a => eq_trans (Hown a) (paint_place _ _ _ _ _ (Hsmall a))).
    change (spokes_of T i) with (map (fun a => (Z.of_nat i, own a)) [SetX; SetY; SetZ]). split.
    - intros a. rewrite (paint_place 1 2 3 a _ (Hsmall a) : target G (own a) = _). fold (own a) in *.
      generalize (Hinitial SetX) (Hinitial SetY). cbn [map run]. unfold swap, across. cbn [fst snd].
      destruct a; compare_all; lia.
    - intros v Hv. generalize (Hv SetX) (Hv SetY) (Hv SetZ) (Hinitial SetZ). cbn [map run]. unfold swap, across.
      cbn [fst snd]. compare_all; subst; lia.
  Qed.

  Lemma waiting_step i rest f : (i < n)%nat -> incl rest (triples T) ->
    (forall a, ~ In (element a (triple_at T i)) (map (element a) rest)) ->
    waiting (triple_at T i :: rest) f -> waiting rest (run (spokes_of T i) f).
  Proof.
    intros Hi Hrest Hapart Hf. destruct (run_spokes i f Hi) as [Hown Hother].
    { rewrite (proj2 (Hf _)); [now apply paint_triple|]. intros (a & t & _ & E).
      unfold element_vertex in E. destruct a; lia. }
    { intros a. apply Hf. exists a, (triple_at T i). simpl. auto. }
    intros v. split.
    - intros (a & t & Ht & ->). rewrite Hother; [apply Hf; exists a, t; simpl; auto|].
      intros b [<- E]%place_injective; auto using element_at_small. apply (Hapart a). rewrite <- E. now apply in_map.
    - intros Hv. set (own a := place a (element a (triple_at T i))).
      assert (Hcases : (exists a, v = own a) \/ forall a, v <> own a).
      { destruct (Z.eq_dec v (own SetX)), (Z.eq_dec v (own SetY)), (Z.eq_dec v (own SetZ)); eauto.
        right. now intros []. }
      destruct Hcases as [[a ->]|Hnone]; [apply Hown|]. rewrite Hother by assumption. apply Hf.
      intros (a & t & [<-|Ht] & E); [now apply (Hnone a)|]. apply Hv. now exists a, t.
  Qed.

  Lemma disjoint_triples_solve chosen : incl chosen (triples T) -> (forall a, NoDup (map (element a) chosen)) ->
    forall f, waiting chosen f -> exists s, solution G f s /\ length s = (3 * length chosen)%nat.
  Proof.
    induction chosen as [|t rest IH]; intros Hin Hapart f Hf.
    - exists []. repeat split; [apply incl_nil_l|]. intros v _. apply Hf. now intros (_ & _ & [] & _).
    - apply incl_cons_inv in Hin as [(i & Hi & <-)%(In_nth _ _ (0, 0, 0)%nat) Hrest].
      pose proof (fun a => proj1 (NoDup_cons_iff _ _) (Hapart a)) as Hsplit.
      destruct IH with (f := run (spokes_of T i) f) as (s & [Hs Hend] & Hlength); [easy|apply Hsplit| |].
      { apply waiting_step; try assumption. apply Hsplit. }
      exists (spokes_of T i ++ s). repeat split; [auto using incl_app, spokes_in|exact Hend|simpl; lia].
  Qed.

  Lemma matching_gives_swaps chosen : perfect_matching T chosen -> exists s, solves G s /\ length s = (3 * m)%nat.
  Proof.
    intros (Hin & Hlength & Hall). rewrite <- Hlength. apply disjoint_triples_solve; [assumption| |].
    - intros a. apply (NoDup_incl_NoDup (seq_NoDup m 0)); [rewrite map_length, seq_length; lia|].
      intros k Hk%in_seq. apply Hall. lia.
    - intros v. split; [reflexivity|]. intros Hv. destruct (element_or_settled v) as [(a & k & Hk & ->)|]; [|easy].
      destruct Hv. apply (Hall a), in_map_iff in Hk as (t & <- & Ht). now exists a, t.
  Qed.

  (** * From swaps to a matching *)

  Definition miss (a : axis) (c : color) : Z := if c =? wanted a then 0 else 1.

  (** How many elements have a wrong color, in one set and in all three. *)
  Definition wrong_in (a : axis) (f : coloring) : Z := sum (fun k => miss a (f (place a k))) (seq 0 m).

  Definition wrong (f : coloring) : Z := wrong_in SetX f + wrong_in SetY f + wrong_in SetZ f.

  Lemma wrong_in_same a f g : (forall k, (k < m)%nat -> g (place a k) = f (place a k)) -> wrong_in a g = wrong_in a f.
  Proof. intros H. apply sum_ext. intros k Hk%in_seq. now rewrite H by lia. Qed.

  Lemma wrong_in_initial a : wrong_in a (initial G) = Z.of_nat m.
  Proof.
    unfold wrong_in. rewrite (sum_ext _ (fun _ => 1)), sum_const, seq_length; [lia|].
    intros k Hk%in_seq. cbn [initial reduction]. rewrite paint_place by lia. now destruct a.
  Qed.

  Lemma done_place f a k : alike G f (target G) -> (k < m)%nat -> f (place a k) = wanted a.
  Proof. intros H Hk. rewrite H by now apply place_in. now apply paint_place. Qed.

  Lemma wrong_in_done a f : alike G f (target G) -> wrong_in a f = 0.
  Proof. intros H. apply sum_zero. intros k Hk%in_seq. rewrite done_place by (easy || lia). now destruct a. Qed.

  (** Among the elements, g differs from f at most on element k of set a. *)
  Definition only_changes (a : axis) (k : nat) (f g : coloring) : Prop :=
    forall b l, (l < m)%nat -> place b l <> place a k -> g (place b l) = f (place b l).

  Lemma wrong_in_change a k f g b : (k < m)%nat -> only_changes a k f g ->
    wrong_in b f - wrong_in b g = if axis_eq_dec b a then miss a (f (place a k)) - miss a (g (place a k)) else 0.
  Proof.
    intros Hk H. destruct (axis_eq_dec b a) as [->|Hb].
    - destruct (in_split k (seq 0 m)) as (before & after & E); [apply in_seq; lia|].
      unfold wrong_in. rewrite <- sum_sub, E, <- (sum_permuted _ _ _ (Permutation_middle _ _ _)), sum_cons.
      rewrite sum_zero; [lia|]. intros l Hl.
      assert (Hsmall : In l (seq 0 m)) by (rewrite E, in_app_iff in *; simpl; tauto). apply in_seq in Hsmall.
      rewrite H; [lia..|]. intros [_ ->]%place_injective; [|lia..].
      apply (NoDup_remove_2 before after k); [rewrite <- E; apply seq_NoDup|assumption].
    - rewrite (wrong_in_same b f g); [lia|]. intros l Hl. apply H; [assumption|]. now intros []%place_injective.
  Qed.

  Lemma wrong_change a k f g : (k < m)%nat -> only_changes a k f g ->
    wrong f - wrong g = miss a (f (place a k)) - miss a (g (place a k)).
  Proof.
    intros Hk H. pose proof (fun b => wrong_in_change a k f g b Hk H) as E.
    generalize (E SetX) (E SetY) (E SetZ). unfold wrong.
    destruct (axis_eq_dec SetX a), (axis_eq_dec SetY a), (axis_eq_dec SetZ a), a; congruence || lia.
  Qed.

  Lemma spoke_changes i a f : (i < n)%nat -> only_changes a (element a (triple_at T i)) f (swap (spoke T i a) f).
  Proof. intros Hi b l Hl%(place_between b) Hother. unfold swap, spoke. rewrite across_other; easy || lia. Qed.

  Lemma wrong_spoke i a f : (i < n)%nat ->
    wrong f - wrong (swap (spoke T i a) f) = miss a (f (snd (spoke T i a))) - miss a (f (Z.of_nat i)).
  Proof.
    intros Hi. rewrite (wrong_change _ _ _ _ (element_at_small a i Hi) (spoke_changes i a f Hi)).
    unfold swap, spoke. now rewrite across_snd.
  Qed.

  Lemma wrong_path e f : path_start T <= snd e -> wrong f - wrong (swap e f) <= one_if (f (snd e) <=? 3).
  Proof.
    destruct e as [u v]. cbn [snd]. intros Hv.
    assert (Hsame : forall a k, (k < m)%nat -> place a k <> u -> swap (u, v) f (place a k) = f (place a k)).
    { intros a k Hk%(place_between a) Hu. unfold swap. rewrite across_other; easy || lia. }
    destruct (element_or_settled u) as [(a & k & Hk & ->)|Hu].
    - rewrite (wrong_change a k _ _ Hk Hsame). unfold swap, miss. rewrite across_fst.
      destruct a; cbn [wanted]; compare_all; simpl; lia.
    - unfold wrong. rewrite !(wrong_in_same _ f (swap _ f)); [compare_all; simpl; lia|..];
        intros k Hk; apply Hsame; try assumption; intros <-; cbn [initial target reduction] in Hu;
        now rewrite !paint_place in Hu.
  Qed.

  Lemma wrong_le_length s : forall f, solution G f s -> wrong f <= Z.of_nat (length s).
  Proof.
    induction s as [|e s IH]; intros f Hs.
    - unfold wrong. now rewrite !wrong_in_done by apply Hs.
    - apply solution_cons in Hs as [He Hs%IH]. cbn [length]. destruct (edge_kinds e He) as [(i & a & Hi & ->)|Hpath].
      + generalize (wrong_spoke i a f Hi). unfold miss. compare_all; lia.
      + generalize (wrong_path e f Hpath). unfold one_if. compare_all; lia.
  Qed.

  Definition path_untouched (f : coloring) : Prop := forall v, path_start T <= v -> 3 < f v.

  Lemma righting_swap e f : In e (edges G) -> path_untouched f -> wrong (swap e f) < wrong f ->
    exists i a, (i < n)%nat /\ e = spoke T i a /\ f (Z.of_nat i) = wanted a /\ f (snd e) <> wanted a.
  Proof.
    intros [(i & a & Hi & ->)|Hpath]%edge_kinds Hf Hless.
    - exists i, a. generalize (wrong_spoke i a f Hi). unfold miss. compare_all; auto; lia.
    - generalize (wrong_path e f Hpath) (Hf _ Hpath). unfold one_if. compare_all; lia.
  Qed.

  (** Each wrong element is in a triple that is chosen, or that has given its color 1 away already. *)
  Definition served (chosen : list triple) (f : coloring) : Prop :=
    forall a k, (k < m)%nat -> f (place a k) <> wanted a ->
    exists i, (i < n)%nat /\ element a (triple_at T i) = k /\ (In (triple_at T i) chosen \/ f (Z.of_nat i) <> 1).

  Lemma served_step i a f later chosen : (i < n)%nat -> incl later chosen ->
    In (triple_at T i) chosen \/ f (Z.of_nat i) <> 1 -> served later (swap (spoke T i a) f) -> served chosen f.
  Proof.
    intros Hi Hlater Hused Hserved b l Hl Hwrong.
    destruct (Z.eq_dec (place b l) (place a (element a (triple_at T i)))) as [E|Hother].
    - apply place_injective in E as [-> ->]; eauto using element_at_small.
    - destruct (Hserved b l Hl) as (j & Hj & E & Hjused); [now rewrite spoke_changes|].
      exists j. do 2 (split; [assumption|]). destruct (Nat.eq_dec j i) as [->|Hji]; [assumption|].
      pose proof (place_between a _ (element_at_small a i Hi)).
      unfold swap, spoke in Hjused. rewrite across_other in Hjused by lia. destruct Hjused; auto.
  Qed.

  (** The chosen triples are those that swap with X. *)
  Lemma tight_solution_serves s : forall f, solution G f s -> path_untouched f -> Z.of_nat (length s) <= wrong f ->
    exists chosen, incl chosen (triples T) /\ Z.of_nat (length chosen) = wrong_in SetX f /\ served chosen f.
  Proof.
    induction s as [|e s IH]; intros f Hs Hpath Htight.
    - destruct Hs as [_ Hdone]. exists []. rewrite wrong_in_done by assumption.
      repeat split; [apply incl_nil_l|]. intros a k Hk []. now apply done_place.
    - apply solution_cons in Hs as [He Hs]. pose proof (wrong_le_length _ _ Hs) as Hrest. cbn [length] in Htight.
      destruct (righting_swap e f He Hpath) as (i & a & Hi & -> & Hgives & Htakes); [lia|].
      pose proof (element_at_small a i Hi) as Hsmall.
      destruct (IH _ Hs) as (later & Hin & Hlength & Hserved).
      { intros v Hv. pose proof (place_between a _ Hsmall). unfold swap, spoke. rewrite across_other by lia. auto. }
      { generalize (wrong_spoke i a f Hi). unfold miss. compare_all; lia. }
      pose proof (wrong_in_change _ _ _ _ SetX Hsmall (spoke_changes i a f Hi)) as Hcount.
      destruct (axis_eq_dec SetX a) as [<-|Ha].
      + exists (triple_at T i :: later). repeat split.
        * apply incl_cons; [now apply nth_In|assumption].
        * revert Hcount. unfold swap at 2, spoke at 2, miss. rewrite across_snd. cbn [length].
          compare_all; contradiction || lia.
        * apply (served_step i SetX f later); simpl; auto using incl_tl, incl_refl.
      + exists later. repeat split; [assumption|lia|]. apply (served_step i a f later); auto using incl_refl.
        right. rewrite Hgives. now destruct a.
  Qed.

  Lemma swaps_give_matching s : solves G s -> (length s <= 3 * m)%nat -> exists chosen, perfect_matching T chosen.
  Proof.
    intros Hs Hshort. destruct (tight_solution_serves s (initial G) Hs) as (chosen & Hin & Hlength & Hserved).
    { intros v. cbn [initial reduction]. unfold paint, path_start. compare_all; lia. }
    { unfold wrong. rewrite !wrong_in_initial. lia. }
    rewrite wrong_in_initial in Hlength. exists chosen. repeat split; [assumption|lia|]. intros a k Hk.
    destruct (Hserved a k Hk) as (i & Hi & <- & [Hchosen|[]]); [|now apply in_map|now apply paint_triple].
    cbn [initial reduction]. rewrite paint_place by assumption. now destruct a.
  Qed.
End Reduction.

Theorem reduction_correct (T : triple_system) (color_count : nat) (anchor : vertex) :
  in_range T ->
  let G := reduction T color_count anchor in
  (exists swaps, solves G swaps /\ value G Length swaps <= 3 * Z.of_nat (set_size T)) <->
  (exists chosen, perfect_matching T chosen).
Proof.
  intros Hrange G. cbn [value]. split.
  - intros (s & Hs & Hshort). apply (swaps_give_matching T color_count anchor Hrange s Hs). lia.
  - intros [chosen H]. destruct (matching_gives_swaps T color_count anchor Hrange chosen H) as (s & Hs & Hlength).
    exists s. split; [assumption|lia].
Qed.
