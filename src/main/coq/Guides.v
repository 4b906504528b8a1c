(** What lets the search cut a branch: the price that is left must cover the bound of a potential, and that of a pair
    potential if there is one. Both are kept up to date swap by swap. A search may also go from the target to the initial
    coloring, since a solution of the one is a solution of the other, backwards. *)
From TokenSwap Require Export Search Pairs.

Section ByPotential.
  Context (G : instance) (row : color -> vertex -> Z).

  Definition falls (size : Z) (e : edge) : color -> Z := memo size (fun c => row c (fst e) - row c (snd e)).

  Definition advance_potential (ahead : Z) (fall : color -> Z) (a b : color) (left : Z) : option Z :=
    let next := ahead - fall a + fall b in if next <=? left + left then Some next else None.

  Definition potential_describes (ahead : Z) (f : coloring) : Prop :=
    rearranged G f /\ ahead = total G row f - total G row (target G).

  Lemma advance_potential_complete size : well_formed G -> gentle G row = true -> forall ahead f u v s left,
    potential_describes ahead f -> In (u, v) (edges G) -> solution G (swap (u, v) f) s -> price G s <= left ->
    exists next, advance_potential ahead (falls size (u, v)) (f u) (f v) left = Some next /\
                 potential_describes next (swap (u, v) f).
  Proof.
    intros wf Hgentle ahead f u v s left [Hf ->] He Hs Hprice.
    pose proof (total_swap wf row f u v He). apply (rearranged_swap wf _ _ He) in Hf.
    pose proof (potential_drop G row wf _ _ Hgentle Hf Hs).
    unfold advance_potential, falls, memo. cbn [fst snd]. compare_all; [|lia].
    eexists. repeat split; [assumption|lia].
  Qed.
End ByPotential.

Section ByPairs.
  Context (G : instance) (row : color -> vertex -> Z) (P : pair_potential) (size : Z).

  Record pair_move := {
    from : vertex;
    to : vertex;
    fall : color -> Z;
    (** What the field loses when a color crosses the edge. *)
    shift : color -> vertex -> color -> Z;
    (** The terms between the edge's own ends, which the field counts wrongly. *)
    within : color -> color -> Z
  }.

  Record pair_guide := { ahead : Z; pairs_ahead : Z; field_now : vertex -> color -> Z }.

  Definition prepare_pairs (e : edge) : pair_move :=
    let (u, v) := e in
    let t := pair_term P in
    {| from := u; to := v; fall := falls row size e;
       shift := memo size (fun a => memo2 size (fun x c => t u a x c - t v a x c));
       within := memo2 size (fun a b => t v a u a + t u b v b - t v b u a - t v a u b) |}.

  Definition advance_pairs : pair_guide -> pair_move -> color -> color -> Z -> option pair_guide :=
    let color_room := 1 + greatest (initial G) 0 (vertices G) in
    fun g m a b left =>
    match advance_potential (ahead g) (fall m) a b left with
    | None => None
    | Some next =>
        let here := field_now g (from m) in
        let there := field_now g (to m) in
        let remaining := pairs_ahead g - 2 * (here a - there a - here b + there b + within m a b) in
        if slope_run P * remaining <=? 2 * slope_rise P * left then
          let lost := shift m a in
          let gained := shift m b in
          Some {| ahead := next; pairs_ahead := remaining;
                  field_now := memo size (fun x =>
                    let before := field_now g x in let lost := lost x in let gained := gained x in
                    memo color_room (fun c => before c - lost c + gained c)) |}
        else None
    end.

  Definition first_pair_guide : pair_guide :=
    {| ahead := total_drop G row;
       pairs_ahead := pair_height G P (initial G) - pair_height G P (target G);
       field_now := memo2 size (field G (fun v => v) (values P) (initial G)) |}.

  Definition pairs_describe (g : pair_guide) (f : coloring) : Prop :=
    potential_describes G row (ahead g) f /\
    pairs_ahead g = pair_height G P f - pair_height G P (target G) /\
    forall x c, field_now g x c = field G (fun v => v) (values P) f x c.

  Lemma advance_pairs_complete : well_formed G -> gentle G row = true -> slope_holds G P = true -> forall g f u v s left,
    pairs_describe g f -> In (u, v) (edges G) -> solution G (swap (u, v) f) s -> price G s <= left ->
    exists next, advance_pairs g (prepare_pairs (u, v)) (f u) (f v) left = Some next /\ pairs_describe next (swap (u, v) f).
  Proof.
    intros wf Hgentle Hslope g f u v s left (Hahead & Hpairs & Hfield) He Hs Hprice.
    destruct (advance_potential_complete G row size wf Hgentle _ _ _ _ _ _ Hahead He Hs Hprice) as (next & E & Hnext).
    unfold advance_pairs. cbn [prepare_pairs from to fall shift within]. rewrite E.
    set (remaining := pairs_ahead g - _).
    assert (Hremaining : remaining = pair_height G P (swap (u, v) f) - pair_height G P (target G)).
    { pose proof (pair_total_swap G (fun v => v) (values P) wf f u v He) as Hdrop. rewrite !drop_by_field in Hdrop by assumption.
      unfold remaining, memo2, memo, pair_term, pair_height in *. rewrite !Hfield. lia. }
    pose proof (pairs_drop G P wf _ _ Hslope (proj1 Hnext) Hs) as Hcovered. rewrite <- Hremaining in Hcovered.
    apply andb_prop in Hslope as [[?%Z.ltb_lt _]%andb_prop _]. compare_all; [|nia].
    eexists. split; [reflexivity|]. do 2 (split; [assumption|]).
    intros x c. now rewrite field_swap, <- Hfield.
  Qed.
End ByPairs.

Definition search_bound (G : instance) (row : color -> vertex -> Z) (pairs : option pair_potential) (budget : Z) : Z :=
  let size := room G in
  if gentle G row && match pairs with
     | None => refutes G (falls row size) advance_potential 6 (total_drop G row) budget
     | Some P => slope_holds G P &&
                 refutes G (prepare_pairs row P size) (advance_pairs G P size) 200
                         (first_pair_guide G row P size) budget
     end
  then budget + 1 else 0.

Theorem search_bound_sound G row pairs budget : well_formed G -> price_at_least G (search_bound G row pairs budget).
Proof.
  intros wf. unfold search_bound. destruct (_ && _) eqn:E; [|now apply zero_bound].
  apply andb_prop in E as [Hgentle E]. destruct pairs as [P|]; [apply andb_prop in E as [Hslope E]|]; revert E.
  - apply search_sound with (describes := pairs_describe G row P); [assumption|now apply advance_pairs_complete|].
    repeat split. apply rearranged_initial.
  - apply search_sound with (describes := potential_describes G row); [assumption|now apply advance_potential_complete|].
    repeat split. apply rearranged_initial.
Qed.

Definition reversed (G : instance) : instance :=
  {| vertices := vertices G; edges := edges G; cost := cost G; initial := target G; target := initial G |}.

Lemma reversed_well_formed G : well_formed G -> well_formed (reversed G).
Proof. now intros []. Qed.

Theorem reversed_sound G bound : well_formed G -> price_at_least (reversed G) bound -> price_at_least G bound.
Proof.
  intros wf Hbound s [Hs Hend]. unfold price. rewrite (sum_permuted _ _ _ (Permutation_rev s)).
  assert (Hrev : incl (rev s) (edges G)) by (intros e He%in_rev; auto).
  apply Hbound. split; [exact Hrev|]. simpl. intros v Hv.
  now rewrite run_origin, <- Hend, run_origin, origin_rev by now apply origin_in.
Qed.
