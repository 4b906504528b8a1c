package org.tokenswap.solver.schedule;

import java.util.function.Predicate;
import org.tokenswap.solver.Job;

/**
 * How a plan has fared so far, for the conditions of its rows.
 *
 * @param effort of all slices
 * @param fruitless the part of that effort since the sequence last improved
 * @param hasEnded tells by its name whether a row has ended or does not apply
 */
public record Progress(Job job, long effort, long fruitless, Predicate<String> hasEnded) {}
