(** Refutations by unit propagation, in the manner of LRAT.

    A literal is a variable's number, negated for "not". Each step states a clause, and names earlier clauses. With all
    literals of the new clause false, each named clause but the last forces one literal, and the last is false. So the new
    clause is true wherever the earlier ones are. A step that names none is a premise, which the caller must accept. *)
From TokenSwap Require Export Tables.

Notation clause := (list Z) (only parsing).

Record step := { concludes : clause; because : list Z }.

Fixpoint conflicts (known : Map.t clause) (falsified : Map.t bool) (reasons : list Z) : bool :=
  match reasons with
  | [] => false
  | reason :: later =>
      match Map.find reason known with
      | None => false
      | Some literals =>
          match filter (fun literal => negb (has falsified literal)) literals with
          | [] => true
          | [forced] => conflicts known (Map.add (- forced) true falsified) later
          | _ => false
          end
      end
  end.

(** Steps are numbered from [index] on. *)
Fixpoint derives_false (is_premise : clause -> bool) (known : Map.t clause) (index : Z) (steps : list step) : bool :=
  match steps with
  | [] => false
  | {| concludes := literals; because := reasons |} :: later =>
      match reasons with [] => is_premise literals | _ => conflicts known (set_of literals) reasons end &&
      match literals with [] => true | _ => derives_false is_premise (Map.add index literals known) (index + 1) later end
  end.

Section Soundness.
  Context (is_true : Z -> Prop) (consistent : forall literal, is_true literal -> ~ is_true (- literal)).

  Definition all_false (literals : clause) : Prop := forall literal, In literal literals -> ~ is_true literal.

  Definition all_hold (known : Map.t clause) : Prop :=
    forall index literals, Map.find index known = Some literals -> ~ all_false literals.

  Lemma conflicts_sound known reasons : all_hold known -> forall falsified,
    (forall literal, has falsified literal = true -> ~ is_true literal) -> conflicts known falsified reasons <> true.
  Proof.
    intros Hknown. induction reasons as [|reason later IH]; simpl; intros falsified Hfalse; [discriminate|].
    destruct (Map.find reason known) as [literals|] eqn:E; [apply Hknown in E|discriminate].
    assert (Hopen : ~ all_false (filter (fun literal => negb (has falsified literal)) literals)).
    { intros H. apply E. intros literal Hin. destruct (has falsified literal) eqn:Hhas; [auto|].
      apply H, filter_In. now rewrite Hhas. }
    destruct (filter _ literals) as [|forced [|]]; [now destruct Hopen| |discriminate].
    apply IH. intros literal. unfold has. rewrite patched_add. compare_all; [|apply Hfalse].
    subst. intros _ Hnot. apply Hopen. intros ? [<-|[]] Hforced. now apply (consistent forced).
  Qed.

  Theorem resolution_sound is_premise steps : (forall literals, is_premise literals = true -> ~ all_false literals) ->
    forall known index, all_hold known -> derives_false is_premise known index steps <> true.
  Proof.
    intros Hpremise. induction steps as [|[literals reasons] later IH]; simpl; intros known index Hknown; [discriminate|].
    intros [Hstep Hlater]%andb_prop.
    assert (Hholds : ~ all_false literals).
    { destruct reasons; [auto|]. intros Hfalse. revert Hstep. apply conflicts_sound; [assumption|].
      intros literal Hin%has_set_of. auto. }
    destruct literals; [now apply Hholds|]. revert Hlater. apply IH.
    intros i other. rewrite find_add. compare_all; [congruence|apply Hknown].
  Qed.
End Soundness.
