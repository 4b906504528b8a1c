(** What all arguments share: swaps rearrange the tokens, and a quantity that each swap lowers by little bounds the
    price of a solution. The price is the sum of the costs; for the length, each edge costs 1. *)
From TokenSwap Require Export Tables.

Lemma across_twice e v : across e (across e v) = v.
Proof. unfold across. compare_all; congruence. Qed.

Lemma across_fst u v : across (u, v) u = v.
Proof. unfold across; simpl. now rewrite Z.eqb_refl. Qed.

Lemma across_snd u v : across (u, v) v = u.
Proof. unfold across; simpl. compare_all; congruence. Qed.

Lemma across_other u v w : w <> u -> w <> v -> across (u, v) w = w.
Proof. unfold across; simpl. compare_all; congruence. Qed.

(** Where the token that ends on v has started. *)
Fixpoint origin (swaps : list edge) (v : vertex) : vertex :=
  match swaps with [] => v | e :: later => across e (origin later v) end.

Lemma run_origin swaps : forall f v, run swaps f v = f (origin swaps v).
Proof. induction swaps; simpl; intros; [|rewrite IHswaps]; reflexivity. Qed.

Lemma origin_app s s' v : origin (s ++ s') v = origin s (origin s' v).
Proof. induction s; simpl; congruence. Qed.

Lemma origin_rev s : forall v, origin s (origin (rev s) v) = v.
Proof. induction s; simpl; intros; [|rewrite origin_app, IHs; apply across_twice]; reflexivity. Qed.

Record well_formed (G : instance) : Prop := {
  vertices_differ : NoDup (vertices G);
  edge_ends : forall u v, In (u, v) (edges G) -> In u (vertices G) /\ In v (vertices G) /\ u <> v;
  cost_positive : forall e, In e (edges G) -> 0 < cost G e
}.

Definition price (G : instance) : list edge -> Z := sum (cost G).

Definition price_at_least (G : instance) (bound : Z) : Prop := forall s, solves G s -> bound <= price G s.

Definition colors (G : instance) : list color := distinct (map (initial G) (vertices G)).

Definition tokens (G : instance) (c : color) : Z := sum (fun v => one_if (initial G v =? c)) (vertices G).

(** Tables of this size have room for each vertex and color. It matters for speed alone. *)
Definition room (G : instance) : Z := 1 + greatest (fun v => Z.max v (initial G v)) 0 (vertices G).

Definition lone (G : instance) : color -> bool := memo (room G) (fun c => tokens G c <=? 1).

Section Swaps.
  Context {G : instance} (wf : well_formed G).

  Definition alike (f g : coloring) : Prop := forall v, In v (vertices G) -> f v = g v.

  Definition solution (f : coloring) (s : list edge) : Prop := incl s (edges G) /\ alike (run s f) (target G).

  Definition rearranged (f : coloring) : Prop := Permutation (map f (vertices G)) (map (initial G) (vertices G)).

  Lemma solution_cons f e s : solution f (e :: s) <-> In e (edges G) /\ solution (swap e f) s.
  Proof.
    unfold solution. split; [intros [?%incl_cons_inv ?]; tauto|]. intros (? & ? & ?). auto using incl_cons.
  Qed.

  Lemma across_in e v : In e (edges G) -> In v (vertices G) -> In (across e v) (vertices G).
  Proof. destruct e as [a b]. intros H%(edge_ends _ wf) Hv. unfold across; simpl. compare_all; tauto. Qed.

  Lemma origin_in s v : incl s (edges G) -> In v (vertices G) -> In (origin s v) (vertices G).
  Proof. induction s; simpl; auto. intros []%incl_cons_inv ?. auto using across_in. Qed.

  Lemma solution_alike f g s : alike f g -> solution f s -> solution g s.
  Proof.
    intros E [Hs Hend]. split; [assumption|]. intros v Hv.
    rewrite <- Hend, !run_origin by assumption. symmetry. auto using origin_in.
  Qed.

  Lemma price_nonneg s : incl s (edges G) -> 0 <= price G s.
  Proof. intros H. apply sum_nonneg. intros e He%H%(cost_positive _ wf). lia. Qed.

  Lemma zero_bound : price_at_least G 0.
  Proof. intros s [H _]. now apply price_nonneg. Qed.

  Lemma length_le_price s : incl s (edges G) -> Z.of_nat (length s) <= price G s.
  Proof.
    intros H. rewrite <- (Z.mul_1_l (Z.of_nat _)), <- sum_const. apply sum_le.
    intros e He%H%(cost_positive _ wf). lia.
  Qed.

  Lemma rearranged_initial : rearranged (initial G).
  Proof. apply Permutation_refl. Qed.

  Lemma across_permutes e : In e (edges G) -> Permutation (map (across e) (vertices G)) (vertices G).
  Proof. intros. apply involution_permutes; auto using vertices_differ, across_twice, across_in. Qed.

  Lemma rearranged_swap e f : In e (edges G) -> rearranged f -> rearranged (swap e f).
  Proof.
    intros He Hf. unfold rearranged, swap. rewrite <- map_map.
    apply perm_trans with (2 := Hf). now apply Permutation_map, across_permutes.
  Qed.

  Lemma rearranged_sum f (weight : color -> Z) :
    rearranged f -> sum (fun v => weight (f v)) (vertices G) = sum (fun v => weight (initial G v)) (vertices G).
  Proof. intros H. rewrite <- (sum_map weight f), <- (sum_map weight (initial G)). now apply sum_permuted. Qed.

  Lemma rearranged_color f v : rearranged f -> In v (vertices G) -> In (f v) (colors G).
  Proof. intros H Hv. now apply in_distinct, (Permutation_in _ H), in_map. Qed.

  Lemma lone_unique f u v :
    rearranged f -> In u (vertices G) -> In v (vertices G) -> lone G (f u) = true -> f v = f u -> v = u.
  Proof.
    intros Hf Hu Hv Hlone%Z.leb_le E. destruct (Z.eq_dec u v) as [|Huv]; [congruence|]. exfalso.
    unfold tokens in Hlone. rewrite <- (rearranged_sum f (fun c => one_if (c =? f u)) Hf) in Hlone.
    assert (H : sum (fun w => one_if (f w =? f u)) [u; v] <= 1).
    { rewrite <- Hlone. apply sum_sublist.
      - intros. compare_all; simpl; lia.
      - repeat constructor; simpl; intuition.
      - intros w [<-|[<-|[]]]; assumption. }
    simpl in H. rewrite E, Z.eqb_refl in H. simpl in H. lia.
  Qed.

  (** If each swap lowers a quantity by at most its allowance, a solution's allowances cover the whole drop. *)
  Lemma telescope (height : coloring -> Z) (allowance : edge -> Z) :
    (forall f g, alike f g -> height f = height g) ->
    (forall f u v, rearranged f -> In (u, v) (edges G) -> height f - height (swap (u, v) f) <= allowance (u, v)) ->
    forall s f, rearranged f -> solution f s -> height f - height (target G) <= sum allowance s.
  Proof.
    intros Halike Hstep. induction s as [|[u v] s IH]; intros f Hf Hs.
    - rewrite (Halike f (target G)); [simpl; lia|apply Hs].
    - apply solution_cons in Hs as [He Hs]. rewrite sum_cons.
      specialize (IH _ (rearranged_swap _ _ He Hf) Hs). specialize (Hstep f u v Hf He). lia.
  Qed.

  (** A sum of one term for each token. *)
  Definition total (term : color -> vertex -> Z) (f : coloring) : Z := sum (fun v => term (f v) v) (vertices G).

  Lemma total_alike term f g : alike f g -> total term f = total term g.
  Proof. intros H. apply sum_ext. intros. now rewrite H. Qed.

  Lemma total_swap term f u v : In (u, v) (edges G) ->
    total term f - total term (swap (u, v) f) = (term (f u) u - term (f u) v) - (term (f v) u - term (f v) v).
  Proof.
    intros (Hu & Hv & Huv)%(edge_ends _ wf). unfold total, swap.
    rewrite !(sum_apart u v _ (vertices G)), across_fst, across_snd by auto using vertices_differ.
    rewrite (sum_without_ext u v (fun w => term (f (across _ w)) w) (fun w => term (f w) w)); [lia|].
    intros. now rewrite across_other.
  Qed.

  Definition cheapest (s : list edge) : Prop := solves G s /\ forall other, solves G other -> price G s <= price G other.

  (** A bound needs to hold for a cheapest solution only. *)
  Lemma by_cheapest bound : (forall s, cheapest s -> bound <= price G s) -> price_at_least G bound.
  Proof.
    intros H s Hs. apply Z.nlt_ge. intros Hlt. refine (by_least (solves G) (price G) _ _ s Hs).
    - apply zero_bound.
    - intros best Hbest Hleast. specialize (H best (conj Hbest Hleast)). specialize (Hleast s Hs). lia.
  Qed.
End Swaps.

Arguments alike : clear implicits.
Arguments solution : clear implicits.
Arguments rearranged : clear implicits.
Arguments total : clear implicits.
Arguments cheapest : clear implicits.
